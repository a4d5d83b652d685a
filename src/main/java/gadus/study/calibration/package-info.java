/** Fits the cod model to assessments and surveys, and scores the fit. */
@NullMarked
package gadus.study.calibration;

import org.jspecify.annotations.NullMarked;
