package ccn.proto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ccn.v1.RadioMessage;
import ccn.v1.Withdraw;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class FramingTest {
    private static final int LIMIT_BYTES = 20_000;

    @Property(tries = 60, seed = "1")
    void messagesSurviveAnySplitOfTheStream(
            @ForAll @Size(max = 12) List<@IntRange(max = 17_000) Integer> idLengths, @ForAll long seed)
            throws IOException {
        List<RadioMessage> messages =
                idLengths.stream().map(FramingTest::message).toList();

        assertThat(decode(delimited(messages), seed, LIMIT_BYTES)).isEqualTo(messages);
    }

    @Property(tries = 300, seed = "2")
    void aDamagedStreamReadsTheSameHoweverItIsSplitAndNothingFollowsItsFault(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] stream = delimited(List.of(message(3), message(200), message(0), message(9), message(30)));
        for (int i = 0; i < 6; i++) {
            stream[random.nextInt(stream.length)] = (byte) random.nextInt();
        }

        List<Object> read = decode(stream, seed, 300);

        assertThat(read.toString()).isEqualTo(decode(stream, seed + 1, 300).toString());
        assertThat(read.subList(0, Math.max(0, read.size() - 1))).allMatch(RadioMessage.class::isInstance);
        assertThat(read).allMatch(item -> item instanceof RadioMessage || item instanceof FrameException);
    }

    @Example
    void aFrameAtTheLimitPassesAndOneByteMoreEndsTheStream() throws IOException {
        RadioMessage largest = message(100);

        List<Object> read = decode(delimited(List.of(largest, message(101), largest)), 0, largest.getSerializedSize());

        assertThat(read).hasSize(2).startsWith(largest);
        assertThat(((FrameException) read.get(1)).oversized()).isTrue();
    }

    @Example
    void anOversizedFrameIsKnownByItsLengthAlone() {
        List<Object> read = decode(new byte[] {-1, -1, -1, -1, 0x7f}, 0, LIMIT_BYTES);

        assertThat((FrameException) read.get(0)).hasMessage("a frame of 34359738367 bytes is above the limit of 20000");
    }

    @Example
    void anEndlessVarintAndAnUndecodableFrameAreEachReportedOnce() {
        for (byte[] stream : List.of(new byte[] {-1, -1, -1, -1, -1, -1, 0}, new byte[] {2, 0x12, 9, 0, 0})) {
            assertThat(decode(stream, 0, LIMIT_BYTES)).singleElement().matches(fault -> !((FrameException) fault)
                    .oversized());
        }
    }

    @Example
    void theWriterPutsManyMessagesInOneBufferAsProtobufItselfWouldDelimitThem() throws IOException {
        List<RadioMessage> messages = List.of(message(0), message(200), message(9_000));
        EmbeddedChannel channel = new EmbeddedChannel();
        FrameWriter writer = new FrameWriter(channel);

        assertThat(messages.stream().map(writer::write)).containsExactly(true, false, false);
        assertThat(channel.outboundMessages()).isEmpty();
        writer.flush();

        ByteBuf sent = channel.readOutbound();
        assertThat(ByteBufUtil.getBytes(sent)).isEqualTo(delimited(messages));
        sent.release();
        assertThat(channel.finish()).isFalse();
    }

    private static RadioMessage message(int idLength) {
        return idLength == 0
                ? RadioMessage.getDefaultInstance()
                : RadioMessage.newBuilder()
                        .setSequence(idLength)
                        .setWithdraw(Withdraw.newBuilder().setRadioId("r".repeat(idLength)))
                        .build();
    }

    private static byte[] delimited(List<RadioMessage> messages) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (RadioMessage message : messages) {
            message.writeDelimitedTo(stream);
        }
        return stream.toByteArray();
    }

    /** The messages and faults that a handler sees when the stream comes in pieces of random sizes. */
    private static List<Object> decode(byte[] stream, long seed, int limitBytes) {
        List<Object> read = new ArrayList<>();
        EmbeddedChannel channel =
                new EmbeddedChannel(FrameDecoder.ofRadioMessages(limitBytes), new ChannelInboundHandlerAdapter() {
                    @Override
                    public void channelRead(ChannelHandlerContext context, Object message) {
                        read.add(message);
                    }

                    @Override
                    public void exceptionCaught(ChannelHandlerContext context, Throwable fault) {
                        read.add(fault);
                    }
                });
        Random random = new Random(seed);
        int at = 0;
        while (at < stream.length) {
            int piece = Math.min(stream.length - at, 1 + random.nextInt(random.nextBoolean() ? 3 : stream.length));
            channel.writeInbound(Unpooled.copiedBuffer(stream, at, piece));
            at += piece;
        }
        channel.finishAndReleaseAll();
        return read;
    }
}
