package dev.roost.missions.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import dev.roost.missions.events.EventNotifications;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.lang.management.ManagementFactory;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This server's share of the background work: a scheduler for each queue, unless it is told to be no worker. */
@ApplicationScoped
public class Workers {
    /** Notifications wake the schedulers, so polling only finds the jobs that were put off. */
    private static final Duration POLL = Duration.ofSeconds(1);

    private static final int MISSED_HEARTBEATS = 8;
    private static final int CONNECTIONS = 3;
    private static final Duration BEFORE_INTERRUPT = Duration.ofSeconds(2);

    private final List<Job> jobs;
    private final AgroalDataSource database;
    private final EventNotifications notifications;
    private final MeterRegistry meters;
    private final boolean isWorker;
    private final Duration heartbeat;
    private final List<Runnable> closings = new CopyOnWriteArrayList<>();
    private final JobRunner runner = new JobRunner();

    Workers(
            @All List<Job> jobs,
            AgroalDataSource database,
            EventNotifications notifications,
            MeterRegistry meters,
            @ConfigProperty(name = "roost.runs-jobs", defaultValue = "true") boolean isWorker,
            @ConfigProperty(name = "roost.jobs.heartbeat", defaultValue = "1s") Duration heartbeat) {
        this.jobs = jobs;
        this.database = database;
        this.notifications = notifications;
        this.meters = meters;
        this.isWorker = isWorker;
        this.heartbeat = heartbeat;
    }

    public boolean isWorker() {
        return isWorker;
    }

    public void start() {
        for (JobQueue queue : JobQueue.values()) {
            Gauge.builder("roost.jobs.waiting", () -> waiting(queue))
                    .description("Jobs that are due and have no thread on any server")
                    .tag("queue", queue.label())
                    .register(meters);
        }
        if (isWorker) {
            AgroalDataSource pool = ownPool();
            jobs.forEach(job -> start(job, pool));
            closings.add(pool::close);
        }
    }

    /** Hands the jobs under way back to their queues, which needs the database. */
    void stop(@Observes ShutdownEvent event) {
        runner.stop();
        closings.forEach(Runnable::run);
    }

    private void start(Job job, AgroalDataSource pool) {
        JobQueue queue = job.queue();
        Scheduler scheduler = Scheduler.create(pool, JobTask.of(job, runner))
                .tableName(queue.table())
                .schedulerName(new SchedulerName.Fixed(
                        ManagementFactory.getRuntimeMXBean().getName()))
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .threads(job.threads())
                .executorService(Executors.newFixedThreadPool(job.threads(), DaemonThreads.named(queue.label())))
                // It takes no more jobs than it has threads, and looks for another as soon as one ends.
                .pollUsingLockAndFetch(1 - 0.5 / job.threads(), 1)
                .pollingInterval(POLL)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(BEFORE_INTERRUPT)
                .build();
        Gauge.builder(
                        "roost.jobs.running",
                        () -> scheduler.getCurrentlyExecuting().size())
                .description("Jobs under way on this server")
                .tag("queue", queue.label())
                .register(meters);
        notifications.watch(queue.table(), scheduler::triggerCheckForDueExecutions);
        scheduler.start();
        closings.add(scheduler::stop);
    }

    /** Heartbeats must not queue behind requests, and the scheduler's statements must stay out of our transactions. */
    private AgroalDataSource ownPool() {
        AgroalConnectionPoolConfiguration shared = database.getConfiguration().connectionPoolConfiguration();
        try {
            return AgroalDataSource.from(new AgroalDataSourceConfigurationSupplier()
                    .connectionPoolConfiguration(
                            pool -> pool.connectionFactoryConfiguration(shared::connectionFactoryConfiguration)
                                    .connectionValidator(shared.connectionValidator())
                                    .validateOnBorrow(true)
                                    .acquisitionTimeout(shared.acquisitionTimeout())
                                    .maxSize(CONNECTIONS)));
        } catch (SQLException e) {
            throw new IllegalStateException("The scheduler got no connections", e);
        }
    }

    /** Not a number while the database is away. */
    private static double waiting(JobQueue queue) {
        try {
            return QuarkusTransaction.requiringNew().call(queue::waiting);
        } catch (RuntimeException e) {
            return Double.NaN;
        }
    }
}
