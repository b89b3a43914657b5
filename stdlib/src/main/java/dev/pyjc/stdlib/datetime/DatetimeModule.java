package dev.pyjc.stdlib.datetime;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;

/** Concrete date, time and time-zone types. */
@NativeModule("_datetime")
final class DatetimeModule {
    @Constant
    static final int MINYEAR = 1;

    @Constant
    static final int MAXYEAR = 9999;

    private DatetimeModule() {}

    @Init
    static void init(PyModule module) {
        module.add("date", PyDate.TYPE);
        module.add("datetime", PyDateTime.TYPE);
        module.add("time", PyTime.TYPE);
        module.add("timedelta", PyTimeDelta.TYPE);
        module.add("tzinfo", PyTzInfo.TYPE);
        module.add("timezone", PyTimeZone.TYPE);
        module.add("UTC", PyTimeZone.UTC);
    }
}
