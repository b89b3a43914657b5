@echo off
rem Starts pyjc.jar. The launcher of the source tree sets PYJC_JAR first.
setlocal
if not defined PYJC_JAR set "PYJC_JAR=%~dp0..\lib\pyjc.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %PYJC_JAVA_OPTIONS% -jar "%PYJC_JAR%" %*
exit /b %ERRORLEVEL%
