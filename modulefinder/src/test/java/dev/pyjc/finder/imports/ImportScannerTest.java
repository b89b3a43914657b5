package dev.pyjc.finder.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pyjc.parser.Parser;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.Source;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportScannerTest {
    private static Mod parse(String source) {
        return Parser.parse(Source.of(source.replace("|", "\n") + "\n", "test.py"), ParseOptions.defaults());
    }

    private static String describe(List<ImportSite> sites) {
        return sites.stream()
                .map(site -> site.module() + ":" + (site.guessed() ? "GUESS" : site.need())
                        + (site.systems() == OsFamily.ALL ? "" : "@" + site.systems()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
                    import a.b, c => a.b:CERTAIN c:CERTAIN
                    from ..a import b => ..a:CERTAIN
                    def f():| import a => a:POSSIBLE
                    try:| import a|except (KeyError, ImportError):| import b => a:OPTIONAL b:OPTIONAL
                    try:| import a|except KeyError:| import b => a:CERTAIN b:POSSIBLE
                    with contextlib.suppress(ImportError):| import a => a:OPTIONAL
                    if sys.platform == 'win32':| import a|else:| import b => a:POSSIBLE@4 b:POSSIBLE@3
                    if not sys.platform.startswith(('linux', 'win')) and x:| import a => a:OPTIONAL@2
                    if sys.version_info[:2] < (3, 11):| import a|else:| import b => b:POSSIBLE
                    if typing.TYPE_CHECKING:| import a|import b => b:CERTAIN
                    if IS_WINDOWS:| import a => a:OPTIONAL
                    if window:| import a => a:POSSIBLE
                    importlib.import_module('.b', 'a'); __import__('c') => a.b:CERTAIN c:CERTAIN
                    N = 'a.b:f'; import_module(N) => a.b:GUESS
                    N = 'a.b'; exec('import c') => c:GUESS
                    """)
    void gradesImports(String source, String expected) {
        assertEquals(expected, describe(ImportScanner.scan(parse(source))));
    }

    @Test
    void dropsTheSelfTestOfAStandardModule() {
        Mod tree = parse(
                "def _test():| import a|def api():| import b|if __name__ == '__main__':| import c| _test(); api()");

        assertEquals("b:POSSIBLE", describe(ImportScanner.scanStandard(tree)));
    }

    @Test
    void sitesSurviveEncoding() {
        List<ImportSite> sites = ImportScanner.scan(parse("from . import a, é|def f():| if os.name == 'nt': import b"));

        assertEquals(sites, ImportSite.decode(ImportSite.encode(sites)));
    }
}
