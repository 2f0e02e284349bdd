package waggle.tooling.catalog.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogException;

/**
 * Chooses a proxy from the usual environment variables, which Java ignores. If none is set, {@code fallback} chooses.
 */
final class SystemProxy {
    private static final int DEFAULT_PORT = 80;

    private final Map<String, String> environment;
    private final @Nullable ProxySelector fallback;

    SystemProxy(Map<String, String> environment, @Nullable ProxySelector fallback) {
        this.environment = environment;
        this.fallback = fallback;
    }

    static SystemProxy ofUser() {
        // Java reads this once, when it first connects.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        return new SystemProxy(System.getenv(), ProxySelector.getDefault());
    }

    /** Throws if the configured proxy cannot be used, so that a proxy is never silently bypassed. */
    Proxy select(URI address) throws CatalogException {
        if (isExempt(address)) {
            return Proxy.NO_PROXY;
        }
        Optional<Proxy> proxy = setting(address).isEmpty()
                ? Optional.of(
                        fallback == null
                                ? Proxy.NO_PROXY
                                : fallback.select(address).stream().findFirst().orElse(Proxy.NO_PROXY))
                : fromEnvironment(address)
                        .map(at -> new Proxy(
                                Proxy.Type.HTTP,
                                InetSocketAddress.createUnresolved(
                                        at.getHost(), at.getPort() < 0 ? DEFAULT_PORT : at.getPort())));
        return proxy.filter(chosen -> chosen.type() != Proxy.Type.SOCKS)
                .orElseThrow(() -> new CatalogException(
                        ProblemCode.CONNECTION_FAILED,
                        address,
                        "the system's proxy cannot be used. Set " + address.getScheme()
                                + "_proxy to one such as http://host:8080"));
    }

    /** Returns the Proxy-Authorization header, if the proxy's environment variable has a user name and a password. */
    Optional<String> authorization(URI address) {
        return fromEnvironment(address)
                .map(URI::getUserInfo)
                .map(user -> "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
    }

    private Optional<URI> fromEnvironment(URI address) {
        String setting = setting(address);
        try {
            return setting.isEmpty() || isExempt(address)
                    ? Optional.empty()
                    : Optional.of(new URI(setting.contains("://") ? setting : "http://" + setting))
                            .filter(proxy -> "http".equalsIgnoreCase(proxy.getScheme())
                                    && proxy.getHost() != null
                                    && proxy.getPort() <= Addresses.MAX_PORT);
        } catch (URISyntaxException reportedBySelect) {
            return Optional.empty();
        }
    }

    private String setting(URI address) {
        String own = variable(address.getScheme() + "_proxy");
        return own.isEmpty() ? variable("all_proxy") : own;
    }

    private boolean isExempt(URI address) {
        String host = Addresses.host(address);
        return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .anyMatch(name -> name.equals("*")
                        || name.equals(address.getAuthority())
                        || host.equals("[" + name + "]")
                        || (!name.isEmpty() && ("." + host).endsWith("." + name.replaceFirst("^\\*?\\.", ""))));
    }

    private String variable(String name) {
        return environment
                .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    }
}
