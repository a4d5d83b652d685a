/** Datasets as plain values: what readers make, the store keeps and models take. */
@NullMarked
package gadus.data;

import org.jspecify.annotations.NullMarked;
