package dev.pyjc.samples.hosts;

import dev.pyjc.api.PythonRuntime;

/** Runs the checks of the hosting API. */
public final class HostingHost {
    private HostingHost() {}

    public static void main(String[] args) {
        try (PythonRuntime python = PythonRuntime.create()) {
            Checks.run(
                    ScopeChecks::options,
                    () -> ScopeChecks.variables(python),
                    () -> ScopeChecks.conversions(python),
                    () -> ScopeChecks.scripts(python),
                    () -> ScopeChecks.isolation(python),
                    ScopeChecks::streams,
                    () -> ObjectChecks.members(python),
                    () -> ObjectChecks.interfaces(python),
                    () -> ObjectChecks.dynamicObjects(python),
                    () -> ObjectChecks.propertyBag(python),
                    ControlChecks::providedModules,
                    () -> ControlChecks.lateVariables(python),
                    () -> ControlChecks.errors(python),
                    () -> ControlChecks.exits(python),
                    () -> ControlChecks.cancelling(python),
                    ControlChecks::closing,
                    EngineChecks::factory,
                    EngineChecks::bindings,
                    EngineChecks::streams,
                    EngineChecks::invoking);
        }
    }
}
