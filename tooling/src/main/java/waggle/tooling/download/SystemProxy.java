package waggle.tooling.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.tooling.catalog.Addresses;
import waggle.tooling.catalog.CatalogException;

/** Chooses a proxy by the usual environment variables, which Java ignores, or else as {@code fallback} does. */
final class SystemProxy extends ProxySelector {
    private static final int DEFAULT_PORT = 80;

    private final Map<String, String> environment;
    private final @Nullable ProxySelector fallback;

    SystemProxy(Map<String, String> environment, @Nullable ProxySelector fallback) {
        this.environment = environment;
        this.fallback = fallback;
    }

    static SystemProxy ofUser() {
        // Java reads each once, when it first connects. Without the second, it withholds a proxy's password for https.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        return new SystemProxy(System.getenv(), ProxySelector.getDefault());
    }

    @Override
    public List<Proxy> select(URI address) {
        if (setting(address).isEmpty() && fallback != null && !isExempt(address)) {
            return fallback.select(address);
        }
        return List.of(fromEnvironment(address)
                .map(proxy -> new Proxy(
                        Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(
                                proxy.getHost(), proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort())))
                .orElse(Proxy.NO_PROXY));
    }

    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}

    /** The proxy's host and port, if one is used. Throws if one is set that cannot be used, so that it is never bypassed. */
    Optional<String> nameFor(URI address) throws CatalogException {
        Proxy proxy = select(address).stream().findFirst().orElse(Proxy.NO_PROXY);
        if (proxy.type() == Proxy.Type.HTTP && proxy.address() instanceof InetSocketAddress at) {
            return Optional.of(at.getHostString() + ":" + at.getPort());
        } else if (proxy.type() == Proxy.Type.SOCKS || (!setting(address).isEmpty() && !isExempt(address))) {
            throw new CatalogException(
                    ProblemCode.CONNECTION_FAILED,
                    address,
                    "the system's proxy cannot be used. Set " + address.getScheme()
                            + "_proxy to one such as http://host:8080");
        }
        return Optional.empty();
    }

    /** The Proxy-Authorization header, if the variable has a name and a password. */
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
        } catch (URISyntaxException reportedByNameFor) {
            return Optional.empty();
        }
    }

    private String setting(URI address) {
        String own = variable(address.getScheme() + "_proxy");
        return own.isEmpty() ? variable("all_proxy") : own;
    }

    private boolean isExempt(URI address) {
        String host = address.getHost();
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
