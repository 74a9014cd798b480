/** How NetLogo writes numbers and CSV, for those who need that without the rest of the engine. */
export { NETLOGO_VERSION, plainCell, timestamp } from './export/csv.ts'
export { javaDoubleText, numberText } from './math/number-text.ts'
