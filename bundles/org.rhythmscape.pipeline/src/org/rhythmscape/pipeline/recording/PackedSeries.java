package org.rhythmscape.pipeline.recording;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.series.PrematureBeat;
import org.rhythmscape.api.series.Quality;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.series.SeriesBuilder;

/**
 * A series in a tenth of its memory, bit for bit. A whole cohort fits into the heap like this, so
 * nothing ever has to read a recording a second time. Stored results hold these bytes: their layout
 * must stay readable.
 */
public final class PackedSeries {
  private static final int JOINED = 1;
  private static final int REPAIRED = 2;

  private final byte[] bytes;
  private final SoftSeries unpacked = new SoftSeries(this::unpack);

  private PackedSeries(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Packs a series that has no abnormal interval. */
  public static PackedSeries of(Series series) {
    List<PrematureBeat> premature = series.prematureBeats();
    int size = series.size();
    ByteBuffer out =
        ByteBuffer.allocate(
            16 + 17 * size + 24 * premature.size() + (series.start().isPresent() ? Long.BYTES : 0));
    out.putInt(size).putInt(premature.size()).putDouble(series.resolution().orElse(Double.NaN));
    for (int i = 0; i < size; i++) {
      out.put(
          (byte)
              ((series.joined(i) ? JOINED : 0)
                  | (series.quality(i) == Quality.REPAIRED ? REPAIRED : 0)));
      out.putDouble(series.interval(i));
      out.putLong(
          Double.doubleToRawLongBits(series.time(i))
              ^ expectedTime(i == 0 ? 0 : series.time(i - 1), series.interval(i)));
    }
    premature.forEach(
        beat -> out.putDouble(beat.time()).putDouble(beat.coupling()).putDouble(beat.pause()));
    // It comes last, as the first format had none.
    series.start().ifPresent(start -> out.putLong(start.toNanoOfDay()));
    return new PackedSeries(deflate(out.array()));
  }

  /** Takes what {@link #bytes} gave. */
  public static PackedSeries ofBytes(byte[] bytes) {
    return new PackedSeries(bytes.clone());
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public Series get() {
    return unpacked.get();
  }

  /** Returns this without the time of day at which its recording starts. */
  public PackedSeries withoutStart() {
    if (get().start().isEmpty()) {
      return this;
    }
    byte[] plain = inflate(bytes);
    return new PackedSeries(deflate(Arrays.copyOf(plain, plain.length - Long.BYTES)));
  }

  /** Returns a group that unpacks each series only when it is needed. */
  public static SeriesGroup group(String name, List<PackedSeries> members) {
    return SoftSeries.group(name, members.stream().map(member -> member.unpacked).toList());
  }

  private Series unpack() {
    ByteBuffer in = ByteBuffer.wrap(inflate(bytes));
    int size = in.getInt();
    int prematureCount = in.getInt();
    double resolution = in.getDouble();
    SeriesBuilder series =
        Series.builder(
            Double.isNaN(resolution) ? OptionalDouble.empty() : OptionalDouble.of(resolution));
    double time = 0;
    for (int i = 0; i < size; i++) {
      int flags = in.get();
      double interval = in.getDouble();
      time = Double.longBitsToDouble(in.getLong() ^ expectedTime(time, interval));
      if ((flags & JOINED) == 0) {
        series.addBreak();
      }
      series.add(time, interval, (flags & REPAIRED) == 0 ? Quality.NORMAL : Quality.REPAIRED);
    }
    List<PrematureBeat> premature = new ArrayList<>();
    for (int i = 0; i < prematureCount; i++) {
      premature.add(PrematureBeat.of(in.getDouble(), in.getDouble(), in.getDouble()));
    }
    Series whole = series.build().withPrematureBeats(premature);
    return in.hasRemaining() ? whole.withStart(LocalTime.ofNanoOfDay(in.getLong())) : whole;
  }

  /** Nearly every time follows from its interval, so what differs from this is mostly zeros. */
  private static long expectedTime(double previous, double interval) {
    return Double.doubleToRawLongBits(previous + interval / 1000);
  }

  private static byte[] deflate(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static byte[] inflate(byte[] packed) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
