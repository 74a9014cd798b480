/** A model's name without the ending that tells its format. */
export function stemOf(fileName: string): string {
  return fileName.replace(/\.(nlogox?(3d)?|zip)$/i, '')
}
