import { sql } from 'drizzle-orm'

/** For the list of columns in a query on `models`. */
export const tagsOfModel = sql<string[]>`array(select tag from tags where tags.model_id = models.id order by tag)`
