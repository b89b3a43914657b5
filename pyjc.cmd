@echo off
rem Runs pyjc from this source tree, and builds it first if it is missing or older than its sources.
setlocal
set "PYJC_ROOT=%~dp0"
set "PYJC_JAR=%~dp0compiler-cli\target\pyjc.jar"
if not exist "%PYJC_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:PYJC_ROOT; $built = (Get-Item -LiteralPath $env:PYJC_JAR).LastWriteTime; if (@(Get-ChildItem pom.xml, *\pom.xml) + @(Get-Item *\src\main, *\src\build | Get-ChildItem -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo pyjc: building pyjc from its sources, which takes a minute or two 1>&2
call mvn --quiet --batch-mode --file "%~dp0pom.xml" --projects compiler-cli --also-make process-classes <nul 1>&2
if errorlevel 1 exit /b 1

:run
"%~dp0compiler-cli\src\dist\bin\pyjc.cmd" %*
