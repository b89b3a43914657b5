package dev.pyjc.parser.lexer;

/** The types of tokens. Those below the keywords have the numbers of Python's {@code token} module. */
public final class Tok {
    public static final int ENDMARKER = 0;
    public static final int NAME = 1;
    public static final int NUMBER = 2;
    public static final int STRING = 3;
    public static final int NEWLINE = 4;
    public static final int INDENT = 5;
    public static final int DEDENT = 6;
    public static final int LPAR = 7;
    public static final int RPAR = 8;
    public static final int LSQB = 9;
    public static final int RSQB = 10;
    public static final int COLON = 11;
    public static final int COMMA = 12;
    public static final int SEMI = 13;
    public static final int PLUS = 14;
    public static final int MINUS = 15;
    public static final int STAR = 16;
    public static final int SLASH = 17;
    public static final int VBAR = 18;
    public static final int AMPER = 19;
    public static final int LESS = 20;
    public static final int GREATER = 21;
    public static final int EQUAL = 22;
    public static final int DOT = 23;
    public static final int PERCENT = 24;
    public static final int LBRACE = 25;
    public static final int RBRACE = 26;
    public static final int EQEQUAL = 27;
    public static final int NOTEQUAL = 28;
    public static final int LESSEQUAL = 29;
    public static final int GREATEREQUAL = 30;
    public static final int TILDE = 31;
    public static final int CIRCUMFLEX = 32;
    public static final int LEFTSHIFT = 33;
    public static final int RIGHTSHIFT = 34;
    public static final int DOUBLESTAR = 35;
    public static final int PLUSEQUAL = 36;
    public static final int MINEQUAL = 37;
    public static final int STAREQUAL = 38;
    public static final int SLASHEQUAL = 39;
    public static final int PERCENTEQUAL = 40;
    public static final int AMPEREQUAL = 41;
    public static final int VBAREQUAL = 42;
    public static final int CIRCUMFLEXEQUAL = 43;
    public static final int LEFTSHIFTEQUAL = 44;
    public static final int RIGHTSHIFTEQUAL = 45;
    public static final int DOUBLESTAREQUAL = 46;
    public static final int DOUBLESLASH = 47;
    public static final int DOUBLESLASHEQUAL = 48;
    public static final int AT = 49;
    public static final int ATEQUAL = 50;
    public static final int RARROW = 51;
    public static final int ELLIPSIS = 52;
    public static final int COLONEQUAL = 53;
    public static final int EXCLAMATION = 54;
    public static final int OP = 55;
    public static final int TYPE_IGNORE = 56;
    public static final int TYPE_COMMENT = 57;
    public static final int FSTRING_START = 59;
    public static final int FSTRING_MIDDLE = 60;
    public static final int FSTRING_END = 61;
    public static final int TSTRING_START = 62;
    public static final int TSTRING_MIDDLE = 63;
    public static final int TSTRING_END = 64;
    public static final int COMMENT = 65;
    public static final int NL = 66;

    public static final int FALSE = 100;
    public static final int NONE = 101;
    public static final int TRUE = 102;
    public static final int AND = 103;
    public static final int AS = 104;
    public static final int ASSERT = 105;
    public static final int ASYNC = 106;
    public static final int AWAIT = 107;
    public static final int BREAK = 108;
    public static final int CLASS = 109;
    public static final int CONTINUE = 110;
    public static final int DEF = 111;
    public static final int DEL = 112;
    public static final int ELIF = 113;
    public static final int ELSE = 114;
    public static final int EXCEPT = 115;
    public static final int FINALLY = 116;
    public static final int FOR = 117;
    public static final int FROM = 118;
    public static final int GLOBAL = 119;
    public static final int IF = 120;
    public static final int IMPORT = 121;
    public static final int IN = 122;
    public static final int IS = 123;
    public static final int LAMBDA = 124;
    public static final int NONLOCAL = 125;
    public static final int NOT = 126;
    public static final int OR = 127;
    public static final int PASS = 128;
    public static final int RAISE = 129;
    public static final int RETURN = 130;
    public static final int TRY = 131;
    public static final int WHILE = 132;
    public static final int WITH = 133;
    public static final int YIELD = 134;

    private Tok() {}

    /** Returns the type of a word: that of a reserved word, or {@link #NAME}. */
    public static int ofWord(String word) {
        return switch (word) {
            case "False" -> FALSE;
            case "None" -> NONE;
            case "True" -> TRUE;
            case "and" -> AND;
            case "as" -> AS;
            case "assert" -> ASSERT;
            case "async" -> ASYNC;
            case "await" -> AWAIT;
            case "break" -> BREAK;
            case "class" -> CLASS;
            case "continue" -> CONTINUE;
            case "def" -> DEF;
            case "del" -> DEL;
            case "elif" -> ELIF;
            case "else" -> ELSE;
            case "except" -> EXCEPT;
            case "finally" -> FINALLY;
            case "for" -> FOR;
            case "from" -> FROM;
            case "global" -> GLOBAL;
            case "if" -> IF;
            case "import" -> IMPORT;
            case "in" -> IN;
            case "is" -> IS;
            case "lambda" -> LAMBDA;
            case "nonlocal" -> NONLOCAL;
            case "not" -> NOT;
            case "or" -> OR;
            case "pass" -> PASS;
            case "raise" -> RAISE;
            case "return" -> RETURN;
            case "try" -> TRY;
            case "while" -> WHILE;
            case "with" -> WITH;
            case "yield" -> YIELD;
            default -> NAME;
        };
    }

    /** Returns the type of a one-character operator, or {@link #OP} for a character that is none. */
    static int ofOperator(int first) {
        return switch (first) {
            case '!' -> EXCLAMATION;
            case '%' -> PERCENT;
            case '&' -> AMPER;
            case '(' -> LPAR;
            case ')' -> RPAR;
            case '*' -> STAR;
            case '+' -> PLUS;
            case ',' -> COMMA;
            case '-' -> MINUS;
            case '.' -> DOT;
            case '/' -> SLASH;
            case ':' -> COLON;
            case ';' -> SEMI;
            case '<' -> LESS;
            case '=' -> EQUAL;
            case '>' -> GREATER;
            case '@' -> AT;
            case '[' -> LSQB;
            case ']' -> RSQB;
            case '^' -> CIRCUMFLEX;
            case '{' -> LBRACE;
            case '|' -> VBAR;
            case '}' -> RBRACE;
            case '~' -> TILDE;
            default -> OP;
        };
    }

    /** Returns the type of the operator that is one character longer than a given one, or {@link #OP}. */
    static int extend(int type, int next) {
        if (next == '=') {
            return switch (type) {
                case EXCLAMATION -> NOTEQUAL;
                case PERCENT -> PERCENTEQUAL;
                case AMPER -> AMPEREQUAL;
                case DOUBLESTAR -> DOUBLESTAREQUAL;
                case STAR -> STAREQUAL;
                case PLUS -> PLUSEQUAL;
                case MINUS -> MINEQUAL;
                case DOUBLESLASH -> DOUBLESLASHEQUAL;
                case SLASH -> SLASHEQUAL;
                case COLON -> COLONEQUAL;
                case LEFTSHIFT -> LEFTSHIFTEQUAL;
                case LESS -> LESSEQUAL;
                case EQUAL -> EQEQUAL;
                case GREATER -> GREATEREQUAL;
                case RIGHTSHIFT -> RIGHTSHIFTEQUAL;
                case AT -> ATEQUAL;
                case CIRCUMFLEX -> CIRCUMFLEXEQUAL;
                case VBAR -> VBAREQUAL;
                default -> OP;
            };
        }
        return switch (type) {
            case STAR -> next == '*' ? DOUBLESTAR : OP;
            case SLASH -> next == '/' ? DOUBLESLASH : OP;
            case LESS -> next == '<' ? LEFTSHIFT : next == '>' ? NOTEQUAL : OP;
            case GREATER -> next == '>' ? RIGHTSHIFT : OP;
            case MINUS -> next == '>' ? RARROW : OP;
            default -> OP;
        };
    }
}
