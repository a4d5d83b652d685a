/** Rows and columns, from text files, workbooks and dBASE tables. */
@NullMarked
package gadus.files.tables;

import org.jspecify.annotations.NullMarked;
