package dev.roost.formats.photos;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A photo as read from its file, or from the file's first blocks.
 *
 * @param tagsDigest of its EXIF and XMP, which is the same however much of the file came
 * @param pictureDigest of the picture's first bytes, which tell apart photos with the same tags; null if they did not come
 * @param thumbnail a small JPEG
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
public record PhotoFile(
        Photo photo, UUID tagsDigest, @Nullable UUID pictureDigest, byte @Nullable [] thumbnail) {
    public PhotoFile withThumbnail(byte @Nullable [] jpeg) {
        return new PhotoFile(photo, tagsDigest, pictureDigest, jpeg);
    }
}
