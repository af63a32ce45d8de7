package org.dee4j.configuration;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.dee4j.Catalog;
import org.dee4j.index.Indexes;
import org.dee4j.model.Models;
import org.dee4j.sharing.Sharing;
import org.dee4j.spi.Backend;
import org.dee4j.spi.DurableBackend;
import org.dee4j.view.Views;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ManagedServiceFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Runs the passes, and takes factory configurations from Configuration Admin. */
@Component(
    immediate = true,
    configurationPolicy = ConfigurationPolicy.IGNORE,
    property = {
      "service.pid=org.dee4j.model",
      "service.pid=org.dee4j.view",
      "service.pid=org.dee4j.index",
      "service.pid=org.dee4j.share"
    })
public final class ConfigurationComponent implements ManagedServiceFactory {
  private static final System.Logger LOG =
      System.getLogger(ConfigurationComponent.class.getPackageName());
  private static final long PASS_MILLIS = 250;
  private static final long STOP_SECONDS = 5;

  private final BundleContext context;
  private final Reconciler reconciler;
  private final Sources sources;
  private final OtherConfigurations others = new OtherConfigurations();
  private final Report trouble = new Report("configuration");
  private final ScheduledExecutorService passes =
      Executors.newSingleThreadScheduledExecutor(ConfigurationComponent::newThread);
  private volatile @Nullable ScheduledFuture<?> schedule;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  private volatile @Nullable Views views;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  private volatile @Nullable ConfigurationAdmin admin;

  @Activate
  public ConfigurationComponent(
      BundleContext context,
      @Reference Catalog catalog,
      @Reference Models models,
      @Reference Indexes indexes,
      @Reference Sharing sharing) {
    this.context = context;
    reconciler =
        new Reconciler(
            new Services(
                catalog,
                models,
                indexes,
                sharing,
                () -> Optional.ofNullable(views),
                this::isVolatile));
    sources = new Sources(reconciler, folder(context), isInLauncher(context) ? others : null);
  }

  @Activate
  void activate() {
    if (!isInLauncher(context)) {
      startPasses(0);
    } else if (schedule == null) {
      // So that the components in deploy/ find their own configurations when they start.
      readSources();
    }
  }

  /**
   * The launcher has started every bundle, those of {@code deploy/} too. Its first command waits
   * for this to return. The name makes it the last reference to be bound.
   */
  @Reference(
      name = "whenDeployed",
      target = "(dee.deployed=true)",
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC)
  void bindDeployed(Object marker) {
    if (isInLauncher(context) && schedule == null) {
      pass();
      startPasses(PASS_MILLIS);
    }
  }

  void unbindDeployed(Object marker) {}

  /** A pass is never interrupted, which would close the file of a durable model under it. */
  @Deactivate
  void deactivate() throws InterruptedException {
    passes.execute(reconciler::stop);
    passes.shutdown();
    if (!passes.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
      LOG.log(Level.INFO, "a declaration is still being applied");
    }
  }

  @Override
  public String getName() {
    return "dee4j's models, views, indexes and shares";
  }

  @Override
  public void updated(String pid, Dictionary<String, ?> properties) {
    sources.configure(pid, new HashMap<>(FrameworkUtil.asMap(properties)));
  }

  @Override
  public void deleted(String pid) {
    sources.unconfigure(pid);
  }

  private void startPasses(long delay) {
    schedule = passes.scheduleWithFixedDelay(this::pass, delay, PASS_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void readSources() {
    sources.scan();
    Optional.ofNullable(admin).ifPresent(others::deliver);
  }

  private void pass() {
    try {
      readSources();
      reconciler.pass();
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      // Thrown on, it would end all passes in silence.
      trouble.warn("a pass was cut short: " + e);
    }
  }

  private boolean isVolatile(String backend) {
    try {
      Optional<ServiceReference<Backend>> best =
          context.getServiceReferences(Backend.class, null).stream()
              .filter(found -> backend.equals(found.getProperty(Catalog.NAME_PROPERTY)))
              .max(Comparator.naturalOrder());
      Optional<Backend> service = best.map(context::getService);
      best.ifPresent(context::ungetService);
      return service.filter(found -> !(found instanceof DurableBackend)).isPresent();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean isInLauncher(BundleContext context) {
    return context.getProperty("dee4j.deploy") != null;
  }

  private static @Nullable Path folder(BundleContext context) {
    return Optional.ofNullable(context.getProperty("dee4j.etc"))
        .map(Path::of)
        .or(
            () ->
                Optional.ofNullable(context.getProperty("dee4j.home")).map(h -> Path.of(h, "etc")))
        .or(() -> Optional.ofNullable(context.getProperty("karaf.etc")).map(Path::of))
        .orElse(null);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "dee4j configuration");
    thread.setDaemon(true);
    return thread;
  }
}
