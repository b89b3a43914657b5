package dev.pyjc.stdlib.system;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.time.TimeFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** The C locale, with UTF-8 as its encoding. No other locale exists, so results are the same on every machine. */
@NativeModule("_locale")
final class LocaleModule {
    @Constant
    static final int LC_CTYPE = 0;

    @Constant
    static final int LC_NUMERIC = 1;

    @Constant
    static final int LC_TIME = 2;

    @Constant
    static final int LC_COLLATE = 3;

    @Constant
    static final int LC_MONETARY = 4;

    @Constant
    static final int LC_MESSAGES = 5;

    @Constant
    static final int LC_ALL = 6;

    @Constant
    static final int CHAR_MAX = 127;

    private static final PyType ERROR = Exc.define("locale.Error", Exc.Exception);
    private static final String UTF8_LOCALE = "C.UTF-8";
    private static final List<String> CATEGORIES =
            List.of("LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES");

    private final String[] names = {UTF8_LOCALE, "C", "C", "C", "C", "C"};

    /** The answers of nl_langinfo, by the value of their constant. */
    private final List<String> answers = new ArrayList<>();

    @Init
    void init(PyModule module) {
        module.add("Error", ERROR);
        for (int i = 0; i < TimeFormat.DAYS.size(); i++) {
            String day = TimeFormat.DAYS.get((i + 6) % 7);
            addItem(module, "DAY_" + (i + 1), day);
            addItem(module, "ABDAY_" + (i + 1), day.substring(0, 3));
        }
        for (int i = 0; i < TimeFormat.MONTHS.size(); i++) {
            addItem(module, "MON_" + (i + 1), TimeFormat.MONTHS.get(i));
            addItem(module, "ABMON_" + (i + 1), TimeFormat.MONTHS.get(i).substring(0, 3));
        }
        String items = "CODESET=UTF-8|RADIXCHAR=.|THOUSEP=|CRNCYSTR=-|D_T_FMT=%a %b %e %H:%M:%S %Y|D_FMT=%m/%d/%y"
                + "|T_FMT=%H:%M:%S|T_FMT_AMPM=%I:%M:%S %p|AM_STR=AM|PM_STR=PM|ERA=|ERA_D_FMT=|ERA_D_T_FMT=|ERA_T_FMT="
                + "|ALT_DIGITS=|YESEXPR=^[yY]|NOEXPR=^[nN]";
        for (String item : items.split("\\|", -1)) {
            addItem(module, item.substring(0, item.indexOf('=')), item.substring(item.indexOf('=') + 1));
        }
    }

    private void addItem(PyModule module, String name, String answer) {
        module.add(name, (long) answers.size());
        answers.add(answer);
    }

    /** Set the locale of a category, unless it is None, and return it. An empty name gives C.UTF-8. */
    @Export("category, locale=None, /")
    synchronized String setlocale(int category, String locale) {
        if (category < 0 || category > LC_ALL) {
            throw Errors.of(ERROR, locale == null ? "locale query failed" : "unsupported locale setting");
        }
        if (locale != null && category == LC_ALL) {
            String[] parts = locale.split(";", -1);
            String[] chosen = new String[names.length];
            for (int i = 0; i < chosen.length; i++) {
                chosen[i] =
                        supported(parts.length < names.length ? locale : parts[i].substring(parts[i].indexOf('=') + 1));
            }
            System.arraycopy(chosen, 0, names, 0, names.length);
        } else if (locale != null) {
            names[category] = supported(locale);
        }
        return category == LC_ALL ? describeAll() : names[category];
    }

    private static String supported(String locale) {
        return switch (locale) {
            case "C", "POSIX" -> "C";
            case "", UTF8_LOCALE, "C.utf8", "C.UTF8" -> UTF8_LOCALE;
            default -> throw Errors.of(ERROR, "unsupported locale setting");
        };
    }

    private String describeAll() {
        StringJoiner all = new StringJoiner(";");
        for (int i = 0; i < names.length; i++) {
            all.add(CATEGORIES.get(i) + "=" + names[i]);
        }
        return Arrays.stream(names).allMatch(names[0]::equals) ? names[0] : all.toString();
    }

    /** Return the conventions for numbers and money. */
    @Export
    static Object localeconv() {
        PyDict conventions = new PyDict();
        String texts =
                "int_curr_symbol currency_symbol mon_decimal_point mon_thousands_sep positive_sign negative_sign thousands_sep";
        for (String name : texts.split(" ", -1)) {
            conventions.putString(name, PyStr.EMPTY);
        }
        String numbers =
                "int_frac_digits frac_digits p_cs_precedes p_sep_by_space n_cs_precedes n_sep_by_space p_sign_posn n_sign_posn";
        for (String name : numbers.split(" ", -1)) {
            conventions.putString(name, (long) CHAR_MAX);
        }
        conventions.putString("decimal_point", PyStr.of("."));
        conventions.putString("grouping", new PyList());
        conventions.putString("mon_grouping", new PyList());
        return conventions;
    }

    /** Compare two strings by their code points. */
    @Export
    static int strcoll(PyStr first, PyStr second) {
        return Integer.signum(strxfrm(first).compareTo(strxfrm(second)));
    }

    /** Return a key for sorting the string, which in this locale is the string. */
    @Export
    static PyStr strxfrm(PyStr string) {
        if (string.toString().indexOf(0) >= 0) {
            throw Errors.valueError("embedded null character");
        }
        return string;
    }

    /** Return the item of locale data that the constant names. */
    @Export
    String nl_langinfo(int key) {
        if (key < 0 || key >= answers.size()) {
            throw Errors.valueError("unsupported langinfo constant");
        }
        return answers.get(key);
    }

    /** Return the locale's encoding. */
    @Export
    static String getencoding() {
        return "UTF-8";
    }
}
