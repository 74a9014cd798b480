// The geometry file of an ESRI shapefile.

export const FILE_CODE = 9994
export const VERSION = 1000
export const HEADER_BYTES = 100
export const RECORD_HEADER_BYTES = 8
export const VERTEX_BYTES = 16
export const BOX_BYTES = 32

// The kinds of record. Those with heights have 10 more, and those with measures 20.
export const NOTHING = 0
export const POINT = 1
export const LINE = 3
export const POLYGON = 5
export const MULTIPOINT = 8
export const POINT_WITH_HEIGHT = 11
