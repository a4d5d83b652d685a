/** Datasets as plain values: what readers make, the store keeps and models take. */
@NullMarked
package gadus.model.data;

import org.jspecify.annotations.NullMarked;
