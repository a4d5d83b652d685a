/** Fits the cod model to assessments and surveys, and scores the fit. */
@NullMarked
package gadus.calibration;

import org.jspecify.annotations.NullMarked;
