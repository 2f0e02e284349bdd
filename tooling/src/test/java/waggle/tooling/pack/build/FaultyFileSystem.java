package waggle.tooling.pack.build;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Jimfs's Windows file system, with the faults of a real one: a file that is open cannot be renamed, replaced or deleted,
 * a scanner holds files for a while, and OneDrive's files are not reported as regular.
 */
final class FaultyFileSystem extends FileSystem {
    /** How many tries at each rename or delete are refused before one works. */
    volatile int refusals;

    volatile boolean oneDrive;

    private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
    private final FileSystemProvider provider = new FaultyProvider();
    private final Map<FileChannel, Path> channels = new ConcurrentHashMap<>();
    private final Map<Path, Integer> tries = new ConcurrentHashMap<>();

    /** Passes each call on to Jimfs's path, so that the paths belong to this file system. */
    private record PathDelegate(FaultyFileSystem owner, Path path) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
            if (method.getName().equals("getFileSystem")) {
                return owner;
            } else if (method.getName().equals("iterator")) {
                return InvocationHandler.invokeDefault(proxy, method, args);
            }
            Object[] plain = args == null
                    ? null
                    : Stream.of(args)
                            .map(arg -> arg instanceof Path p ? unwrap(p) : arg)
                            .toArray();
            try {
                Object result = method.invoke(path, plain);
                return result instanceof Path p ? owner.wrap(p) : result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }
    }

    private Path wrap(Path path) {
        return (Path) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Path.class}, new PathDelegate(this, path));
    }

    private static Path unwrap(Path path) {
        return Proxy.isProxyClass(path.getClass()) ? ((PathDelegate) Proxy.getInvocationHandler(path)).path() : path;
    }

    private void refuseIfHeld(Path... files) throws AccessDeniedException {
        Path first = unwrap(files[0]);
        channels.keySet().removeIf(channel -> !channel.isOpen());
        if (Stream.of(files).map(FaultyFileSystem::unwrap).anyMatch(channels::containsValue)
                || (Files.exists(first) && tries.merge(first, 1, Integer::sum) <= refusals)) {
            throw new AccessDeniedException(first.toString());
        }
        tries.remove(first);
    }

    private static BasicFileAttributes asReparsePoint(BasicFileAttributes file) {
        return (BasicFileAttributes) Proxy.newProxyInstance(
                FaultyFileSystem.class.getClassLoader(),
                new Class<?>[] {BasicFileAttributes.class},
                (proxy, method, args) -> switch (method.getName()) {
                    case "isRegularFile" -> false;
                    case "isOther" -> true;
                    default -> method.invoke(file, args);
                });
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public void close() throws IOException {
        disk.close();
    }

    @Override
    public boolean isOpen() {
        return disk.isOpen();
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public String getSeparator() {
        return disk.getSeparator();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(getPath("C:\\"));
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return disk.getFileStores();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return disk.supportedFileAttributeViews();
    }

    @Override
    public Path getPath(String first, String... more) {
        return wrap(disk.getPath(first, more));
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        return disk.getPathMatcher(pattern);
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }

    private final class FaultyProvider extends FileSystemProvider {
        @Override
        public void move(Path source, Path target, CopyOption... options) throws IOException {
            refuseIfHeld(source, target);
            Files.move(unwrap(source), unwrap(target), options);
        }

        @Override
        public void delete(Path path) throws IOException {
            refuseIfHeld(path);
            Files.delete(unwrap(path));
        }

        @Override
        public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
                throws IOException {
            FileChannel channel = FileChannel.open(unwrap(path), options, attributes);
            channels.put(channel, unwrap(path));
            return channel;
        }

        @Override
        public SeekableByteChannel newByteChannel(
                Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
            return newFileChannel(path, options, attributes);
        }

        @Override
        public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
                throws IOException {
            A attributes = Files.readAttributes(unwrap(path), type, options);
            return oneDrive ? type.cast(asReparsePoint(attributes)) : attributes;
        }

        @Override
        public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
                throws IOException {
            List<Path> entries = new ArrayList<>();
            try (DirectoryStream<Path> stream =
                    Files.newDirectoryStream(unwrap(folder), entry -> filter.accept(wrap(entry)))) {
                stream.forEach(entry -> entries.add(wrap(entry)));
            }
            return new DirectoryStream<>() {
                @Override
                public Iterator<Path> iterator() {
                    return entries.iterator();
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
            Files.createDirectory(unwrap(folder), attributes);
        }

        @Override
        public void copy(Path source, Path target, CopyOption... options) throws IOException {
            Files.copy(unwrap(source), unwrap(target), options);
        }

        @Override
        public void checkAccess(Path path, AccessMode... modes) throws IOException {
            disk.provider().checkAccess(unwrap(path), modes);
        }

        @Override
        public boolean isSameFile(Path a, Path b) throws IOException {
            return Files.isSameFile(unwrap(a), unwrap(b));
        }

        @Override
        public boolean isHidden(Path path) throws IOException {
            return Files.isHidden(unwrap(path));
        }

        @Override
        public FileStore getFileStore(Path path) throws IOException {
            return Files.getFileStore(unwrap(path));
        }

        @Override
        public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
            return Files.getFileAttributeView(unwrap(path), type, options);
        }

        @Override
        public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
            return Files.readAttributes(unwrap(path), names, options);
        }

        @Override
        public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
            Files.setAttribute(unwrap(path), name, value, options);
        }

        @Override
        public String getScheme() {
            return "faulty";
        }

        @Override
        public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
            throw new UnsupportedOperationException();
        }

        @Override
        public FileSystem getFileSystem(URI uri) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Path getPath(URI uri) {
            throw new UnsupportedOperationException();
        }
    }
}
