package dev.pyjc.stdlib.decimal;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;

/** The attributes of a context. */
final class ContextSettings {
    private ContextSettings() {}

    /** Applies the arguments of the constructor. None leaves a setting as it is. */
    static void configure(
            DecimalContext self,
            Object precision,
            Object rounding,
            Object emin,
            Object emax,
            Object capitals,
            Object clamp,
            Object flags,
            Object traps) {
        if (precision != Py.NONE) {
            setPrecision(self, precision);
        }
        if (rounding != Py.NONE) {
            setRounding(self, rounding);
        }
        if (emin != Py.NONE) {
            setEmin(self, emin);
        }
        if (emax != Py.NONE) {
            setEmax(self, emax);
        }
        if (capitals != Py.NONE) {
            setCapitals(self, capitals);
        }
        if (clamp != Py.NONE) {
            setClamp(self, clamp);
        }
        self.traps = traps == Py.NONE ? self.traps : listedOrMapped(traps);
        self.flags = flags == Py.NONE ? self.flags : listedOrMapped(flags);
    }

    private static int listedOrMapped(Object signals) {
        if (!(signals instanceof PyList list)) {
            return SignalDict.bitsOf(signals);
        }
        int bits = 0;
        for (Object signal : list.toArray()) {
            bits |= Conditions.bitsOf(signal);
        }
        return bits;
    }

    private static long within(Object value, long least, long most, String complaint) {
        if (Ints.unwrap(value) == null) {
            throw Errors.typeError("an integer is required");
        }
        long number = Convert.toLong(value);
        if (number < least || number > most) {
            throw Errors.valueError(complaint);
        }
        return number;
    }

    @Method
    static void __delattr__(DecimalContext self, Object name) {
        throw Errors.attributeError("context attributes cannot be deleted");
    }

    @Getter
    static long prec(DecimalContext self) {
        return self.limits.precision;
    }

    @Setter(name = "prec")
    static void setPrecision(DecimalContext self, Object value) {
        long precision = within(value, 1, Limits.MAX_PREC, "valid range for prec is [1, MAX_PREC]");
        self.limits = new Limits(precision, self.limits.emin, self.limits.emax, self.limits.clamp);
    }

    @Getter(name = "Emin")
    static long emin(DecimalContext self) {
        return self.limits.emin;
    }

    @Setter(name = "Emin")
    static void setEmin(DecimalContext self, Object value) {
        long emin = within(value, Limits.MIN_EMIN, 0, "valid range for Emin is [MIN_EMIN, 0]");
        self.limits = new Limits(self.limits.precision, emin, self.limits.emax, self.limits.clamp);
    }

    @Getter(name = "Emax")
    static long emax(DecimalContext self) {
        return self.limits.emax;
    }

    @Setter(name = "Emax")
    static void setEmax(DecimalContext self, Object value) {
        long emax = within(value, 0, Limits.MAX_EMAX, "valid range for Emax is [0, MAX_EMAX]");
        self.limits = new Limits(self.limits.precision, self.limits.emin, emax, self.limits.clamp);
    }

    @Getter
    static int clamp(DecimalContext self) {
        return self.limits.clamp ? 1 : 0;
    }

    @Setter(name = "clamp")
    static void setClamp(DecimalContext self, Object value) {
        boolean clamp = within(value, 0, 1, "valid values for clamp are 0 or 1") == 1;
        self.limits = new Limits(self.limits.precision, self.limits.emin, self.limits.emax, clamp);
    }

    @Getter
    static int capitals(DecimalContext self) {
        return self.capitals ? 1 : 0;
    }

    @Setter(name = "capitals")
    static void setCapitals(DecimalContext self, Object value) {
        self.capitals = within(value, 0, 1, "valid values for capitals are 0 or 1") == 1;
    }

    @Getter
    static Object rounding(DecimalContext self) {
        return self.rounding.label;
    }

    @Setter(name = "rounding")
    static void setRounding(DecimalContext self, Object value) {
        self.rounding = Rounding.of(value);
    }

    @Getter
    static Object flags(DecimalContext self) {
        if (self.flagsView == null) {
            self.flagsView = SignalDict.of(self, false);
        }
        return self.flagsView;
    }

    @Setter(name = "flags")
    static void setFlags(DecimalContext self, Object value) {
        self.flags = SignalDict.bitsOf(value);
    }

    @Getter
    static Object traps(DecimalContext self) {
        if (self.trapsView == null) {
            self.trapsView = SignalDict.of(self, true);
        }
        return self.trapsView;
    }

    @Setter(name = "traps")
    static void setTraps(DecimalContext self, Object value) {
        self.traps = SignalDict.bitsOf(value);
    }

    /** Reset all flags to False. */
    @Method
    static void clear_flags(DecimalContext self) {
        self.flags = 0;
    }

    /** Set all traps to False. */
    @Method
    static void clear_traps(DecimalContext self) {
        self.traps = 0;
    }

    /** Return Emin - prec + 1, the lowest exponent of a subnormal result. */
    @Method(name = "Etiny")
    static long etiny(DecimalContext self) {
        return self.limits.etiny();
    }

    /** Return Emax - prec + 1, the highest exponent when clamp is 1. */
    @Method(name = "Etop")
    static long etop(DecimalContext self) {
        return self.limits.etop();
    }
}
