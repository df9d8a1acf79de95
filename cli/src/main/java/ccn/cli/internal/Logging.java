package ccn.cli.internal;

import ccn.input.internal.SafeText;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.slf4j.LoggerFactory;

/**
 * Logs go to standard error, one line each, and hold only warnings until a command asks for more. Logback finds this
 * class as a service, which starts faster than a configuration file. {@code -Dlogback.configurationFile} replaces it.
 */
public final class Logging extends ContextAwareBase implements Configurator {
    private static volatile boolean json;

    /** Sets the level of the project's own loggers: error, warn, info or debug. Libraries stay at warn. */
    public static void setLevel(String level) {
        ((Logger) LoggerFactory.getLogger("ccn")).setLevel(Level.toLevel(level, Level.INFO));
    }

    /** From now on, each line is a JSON object. */
    public static void useJson() {
        json = true;
    }

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        if (System.getProperty("logback.configurationFile") != null) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setContext(loggers);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.setLayout(new LayoutBase<>() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return (json ? asJson(event) : asText(event)) + "\n";
            }
        });
        encoder.start();
        ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
        appender.setContext(loggers);
        appender.setTarget("System.err");
        appender.setEncoder(encoder);
        appender.start();
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.setLevel(Level.WARN);
        // The pool warns of every connection that an outage breaks, and the store says the same once.
        loggers.getLogger("com.zaxxer.hikari").setLevel(Level.ERROR);
        root.addAppender(appender);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    static String asText(ILoggingEvent event) {
        String source = event.getLoggerName().substring(event.getLoggerName().lastIndexOf('.') + 1);
        String line = Instant.ofEpochMilli(event.getTimeStamp()) + " " + event.getLevel() + " " + source + ": "
                + SafeText.line(String.valueOf(event.getFormattedMessage()));
        IThrowableProxy failure = event.getThrowableProxy();
        if (failure == null) {
            return line;
        }
        StringBuilder lines = new StringBuilder(line);
        ThrowableProxyUtil.asString(failure).lines().forEach(frame -> lines.append("\n    ")
                .append(SafeText.line(frame.strip())));
        return lines.toString();
    }

    static String asJson(ILoggingEvent event) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("time", Instant.ofEpochMilli(event.getTimeStamp()).toString());
        fields.put("level", event.getLevel().toString());
        fields.put("logger", event.getLoggerName());
        fields.put("message", event.getFormattedMessage());
        if (event.getThrowableProxy() != null) {
            fields.put("exception", ThrowableProxyUtil.asString(event.getThrowableProxy()));
        }
        return JsonLines.format(fields);
    }
}
