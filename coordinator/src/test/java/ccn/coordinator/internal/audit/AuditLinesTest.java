package ccn.coordinator.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.coordinator.internal.journal.Entry;
import ccn.coordinator.internal.store.AuditRecord;
import ccn.coordinator.internal.store.Histories;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditLinesTest {
    private static AuditRecord saying(String detail) {
        return new AuditRecord("z", 1, 1, new Entry.Operated(0, "op", "ban", "", "", detail));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            plain      | plain
            =1+1       | '=1+1
            `  @SUM(1)`| '  @SUM(1)
            -2         | '-2
            ＋2        | '＋2
            'quoted    | ''quoted
            a,"b"      | "a,""b""\"
            a;=1       | "a;=1"
            """)
    void textInCsvStaysText(String detail, String cell) {
        assertThat(AuditLines.csv(saying(detail))).endsWith(",op," + cell);
    }

    @Test
    void controlCharactersReachNeitherASpreadsheetNorATerminal() {
        AuditRecord record = saying("\t=1\r\n\u001b[2J");

        assertThat(AuditLines.csv(record)).endsWith(",\\t=1\\r\\n\\u001b[2J");
        assertThat(AuditLines.text(record)).contains("\\t=1\\r\\n\\u001b[2J");
    }

    @Test
    void theColumnsAreExactlyTheFieldsThatRecordsHave() {
        Set<String> fields = new HashSet<>();
        for (Entry entry : Histories.audited(Histories.everyKind())) {
            fields.addAll(AuditLines.fields(new AuditRecord("z", 1, 1, entry)).keySet());
        }

        assertThat(fields).containsExactlyInAnyOrderElementsOf(AuditLines.COLUMNS);
    }
}
