package waggle.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.svg.SvgPicture;
import waggle.tooling.media.svg.UserSvgLoader;

/** Loads and draws an SVG. */
final class FuzzedSvg {
    private static final String SEED = """
            <!DOCTYPE svg [<!ENTITY c "hsl(30 100 50/.5)">]><svg width="9em" viewBox="0 0 90 90"><style>
            :root{--a:oklch(.7 .1 9deg)}g>.a:not([x^='1']),#b~*:nth-child(2n+1){fill:var(--a,red)!important}
            @media (min-width:9px){text{font:bold 9px/2 serif;transform:rotate(1rad)}}</style>
            <filter id="f"><feGaussianBlur stdDeviation="2"/><feOffset dx="3"/></filter>
            <pattern id="p" width="9" height="9" patternUnits="userSpaceOnUse"><circle r="4"/></pattern>
            <pattern id="q" href="#p" patternTransform="rotate(9)"/><marker id="m"><path d="M0 0h3v3z" fill="context-stroke"/></marker>
            <clipPath id="c" clip-rule="evenodd"><path d="M0 0H80V80z"/></clipPath>
            <g id="b" clip-path="url(#c)"><rect class="a" width="40" height="40" filter="url(#f)"/>
            <path d="M9 9L50 9 70 60" opacity=".5" stroke="&c;" style="marker:url(#m);stroke-dasharray:3;fill:url(#q) red"/>
            </g><use href="#b" x="5" transform="scale(2)"/><switch><foreignObject/><text y="9" text-anchor="end">a<a>b</a><tspan x="9" dy="1em">c</tspan></text></switch></svg>
            """;

    private static final int SIDE = 200;

    private FuzzedSvg() {}

    /** Throws if the seed is refused, because the fuzzer would then never get past the XML parser. */
    static byte[] seed() throws IOException {
        byte[] seed = SEED.getBytes(UTF_8);
        UserSvgLoader.read(new ByteArrayInputStream(seed));
        return seed;
    }

    static void read(byte[] input) throws IOException {
        SvgPicture picture;
        try {
            picture = UserSvgLoader.read(new ByteArrayInputStream(input));
        } catch (AssetException refusal) {
            // The loader turns any exception into a refusal. An exception from our own code is still a fault.
            Throwable cause = refusal.getCause();
            if (cause != null && isOurs(cause)) {
                throw new AssertionError("refused by accident", cause);
            }
            return;
        }
        picture.draw(SIDE);
    }

    private static boolean isOurs(Throwable error) {
        return Arrays.stream(error.getStackTrace())
                .map(StackTraceElement::getClassName)
                .takeWhile(name -> !name.startsWith("com.github.weisj.") && !name.startsWith("sun.java2d."))
                .anyMatch(name -> name.startsWith("waggle."));
    }
}
