package ccn.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String TEXT = "id: größe 📻\n\nend\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingMarkAndLineEndReadsAlikeHoweverTheBytesArrive(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                byte[] bytes = (mark + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(encoding));
                assertThat(read(new ByteArrayInputStream(bytes))).isEqualTo(TEXT);
                assertThat(read(new ByteArrayInputStream(bytes) {
                            @Override
                            public synchronized int read(byte[] target, int offset, int length) {
                                return super.read(target, offset, 1);
                            }
                        }))
                        .isEqualTo(TEXT);
            }
        }
    }

    @Test
    void aLegacyCodePageIsRefusedAtItsFirstBadByte() {
        assertThatThrownBy(() -> read(new ByteArrayInputStream("a: 1\r\nb: größe".getBytes(ISO_8859_1))))
                .isInstanceOf(InputException.class)
                .hasMessage("in:2:6: byte 0xF6 is not UTF-8 text; save the file as UTF-8");
    }

    @Test
    void filesThatCannotBeReadSayWhy(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("f");
        assertThatThrownBy(() -> TextFiles.read(file, 9)).hasMessage(file + ": no such file");
        assertThatThrownBy(() -> TextFiles.read(folder, 9)).hasMessage(folder + ": is a folder, not a file");
        assertThatThrownBy(() -> TextFiles.write(file.resolve("g"), ""))
                .hasMessageEndingWith("its folder does not exist");
        Files.write(file, new byte[] {0x1F, (byte) 0x8B, 8, 0});
        assertThatThrownBy(() -> TextFiles.read(file, 9)).hasMessageContaining("is compressed");
        TextFiles.write(file, "0123456789");
        assertThatThrownBy(() -> TextFiles.read(file, 9)).hasMessageContaining("limit of 9 characters");
        TextFiles.write(file, "");
        assertThat(TextFiles.read(file, 9)).isEmpty();
    }

    @Test
    void usersTextCanNeitherDriveATerminalNorForgeALine() {
        assertThat(SafeText.line("a\u001b[2J\nb\u202e ö")).isEqualTo("a\\u001b[2J\\nb\\u202e ö");
        assertThat(SafeText.quote("x".repeat(500))).isEqualTo('"' + "x".repeat(60) + "...\"");
    }

    private static String read(InputStream bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = TextFiles.open(bytes, "in")) {
            reader.transferTo(text);
        }
        return text.toString();
    }
}
