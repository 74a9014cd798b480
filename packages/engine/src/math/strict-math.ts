/**
 * Java's StrictMath, bit for bit. JavaScript leaves the last bit of these functions to each platform, and one bit is
 * enough to send a model down another path. The methods and coefficients are those of Sun's fdlibm 5.3.
 *
 * Every parenthesis in this folder fixes an order of rounding: algebraically equal forms give other results.
 */
export { exp, log } from './exponential.ts'
export { acos, asin, atan2 } from './inverse-trigonometry.ts'
export { pow } from './power.ts'
export { cos, sin, tan } from './trigonometry.ts'
