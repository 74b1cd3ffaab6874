package dev.roost.formats.photos;

import dev.roost.formats.FileLimits;
import dev.roost.model.BadInputException;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Makes a thumbnail for a photo whose camera put none among its tags. */
public final class Thumbnails {
    private static final int LONGEST_SIDE = 320;

    private Thumbnails() {}

    /** Null unless the file is a whole JPEG, of the plain kind that cameras write and within the limit of pixels. */
    public static byte @Nullable [] of(Path file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in, true, true);
            return isBaseline(file) ? shrunk(reader) : null;
        } catch (IOException | RuntimeException e) {
            // The JDK's decoder has unchecked exceptions too for a damaged picture.
            return null;
        } finally {
            reader.dispose();
        }
    }

    /** For a thumbnail that a client has made. It is encoded anew, so that nothing but a small picture is stored. */
    public static byte[] required(Path file) {
        byte[] thumbnail = of(file);
        if (thumbnail == null) {
            throw new BadInputException("a thumbnail must be a whole JPEG that is not progressive");
        }
        return thumbnail;
    }

    private static boolean isBaseline(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(2);
            return new JpegHead(in).isBaseline;
        }
    }

    private static byte @Nullable [] shrunk(ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if ((long) width * height > 1_000_000L * FileLimits.PHOTO_MEGAPIXELS.most()) {
            return null;
        }
        AtomicBoolean isCutOff = new AtomicBoolean();
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warning.contains("EOI") || warning.contains("remature end")) {
                isCutOff.set(true);
                source.abort();
            }
        });
        int step = (Math.max(width, height) - 1) / LONGEST_SIDE + 1;
        ImageReadParam sparse = reader.getDefaultReadParam();
        sparse.setSourceSubsampling(step, step, 0, 0);
        BufferedImage small = reader.read(0, sparse);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            if (isCutOff.get() || !ImageIO.write(small, "jpeg", out)) {
                return null;
            }
        }
        return jpeg.toByteArray();
    }
}
