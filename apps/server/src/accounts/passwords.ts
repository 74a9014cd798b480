import { hash, verify } from '@node-rs/argon2'

/** Argon2id, the library's default, with 19 MB and two passes. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 }

/** Keyboards differ in how they compose accents. */
const normalized = (password: string): string => password.normalize('NFKC')

export function hashPassword(password: string): Promise<string> {
  return hash(normalized(password), COST)
}

/** Takes as long for an account that does not exist. */
export async function passwordMatches(passwordHash: string | undefined, password: string): Promise<boolean> {
  if (passwordHash !== undefined) return verify(passwordHash, normalized(password))
  await hashPassword(password)
  return false
}
