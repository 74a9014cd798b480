import type { VersionProblem } from '@bale/protocol/api'
import { sql } from 'drizzle-orm'
import {
  type AnyPgColumn,
  boolean,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
} from 'drizzle-orm/pg-core'
import { users } from '../accounts/schema.ts'
import { idColumn, nowColumn, timeColumn, tsvector } from '../database/columns.ts'
import { blobs } from '../database/schema.ts'
import { groups } from '../groups/schema.ts'

const audience = () => text({ enum: ['public', 'group', 'private'] }).notNull()
const blobHash = () => text().references(() => blobs.hash)
/** What a user added stays, without their name, when their account goes. */
const author = () => text().references(() => users.id, { onDelete: 'set null' })
const ofModel = () =>
  text()
    .notNull()
    .references(() => models.id, { onDelete: 'cascade' })

export const models = pgTable(
  'models',
  {
    id: idColumn(),
    title: text().notNull(),
    description: text().notNull().default(''),
    license: text().notNull().default(''),
    credits: text().notNull().default(''),
    /** Null for a model of the library. */
    ownerId: text().references(() => users.id, { onDelete: 'cascade' }),
    /** Where an import found it, by which the next import knows it. */
    libraryPath: text().unique('models_library_path_unique'),
    folder: text(),
    visibility: audience(),
    changeability: audience(),
    groupId: text().references(() => groups.id, { onDelete: 'set null' }),
    hidden: boolean().notNull().default(false),
    parentId: text().references((): AnyPgColumn => models.id, { onDelete: 'set null' }),
    parentVersion: integer(),

    /** The newest version's number, and what a list shows of it. */
    version: integer().notNull(),
    hubnet: boolean().notNull(),
    infoSummary: text().notNull(),
    recommendations: integer().notNull().default(0),

    previewHash: blobHash(),
    /** An uploaded preview stays through later versions. */
    previewUploaded: boolean().notNull().default(false),
    previewPending: boolean().notNull().default(false),
    previewProblem: text(),

    /** For search: the title, tags, author, folder and description. */
    labelWords: tsvector().notNull().default(''),
    /** For search: the newest version's Info tab and code. */
    contentWords: tsvector().notNull().default(''),

    createdAt: nowColumn(),
    updatedAt: nowColumn(),
  },
  (table) => [
    index('models_owner').on(table.ownerId),
    index('models_group').on(table.groupId),
    index('models_parent').on(table.parentId),
    index('models_folder').on(table.folder),
    index('models_preview').on(table.previewHash),
    index('models_by_update').on(table.updatedAt, table.id),
    index('models_by_title').on(sql`lower(${table.title})`, table.id),
    index('models_by_recommendations').on(table.recommendations, table.updatedAt, table.id),
    // A short pending list, since every search reads all of it.
    index('models_label_words').using('gin', table.labelWords).with({ gin_pending_list_limit: 64 }),
    index('models_all_words')
      .using('gin', sql`(${table.labelWords} || ${table.contentWords})`)
      .with({ gin_pending_list_limit: 256 }),
  ],
)

export type ModelRow = typeof models.$inferSelect

/** Never changed, but for the result of the check that follows an upload. */
export const versions = pgTable(
  'versions',
  {
    modelId: ofModel(),
    number: integer().notNull(),
    message: text().notNull(),
    authorId: author(),
    fileName: text().notNull(),
    size: integer().notNull(),
    modelHash: blobHash().notNull(),
    /** What was uploaded: the model file again, or the zip that held it. */
    uploadName: text().notNull(),
    uploadHash: blobHash().notNull(),
    status: text({ enum: ['unchecked', 'ok', 'broken'] })
      .notNull()
      .default('unchecked'),
    problem: jsonb().$type<VersionProblem>(),
    createdAt: nowColumn(),
  },
  (table) => [
    primaryKey({ columns: [table.modelId, table.number] }),
    index('versions_author').on(table.authorId),
    index('versions_model_blob').on(table.modelHash),
    index('versions_upload_blob').on(table.uploadHash),
  ],
)

export type VersionRow = typeof versions.$inferSelect

export const versionFiles = pgTable(
  'version_files',
  {
    modelId: text().notNull(),
    number: integer().notNull(),
    path: text().notNull(),
    hash: blobHash().notNull(),
    size: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.modelId, table.number, table.path] }),
    foreignKey({
      name: 'version_files_version_fk',
      columns: [table.modelId, table.number],
      foreignColumns: [versions.modelId, versions.number],
    }).onDelete('cascade'),
    index('version_files_blob').on(table.hash),
  ],
)

export const tags = pgTable('tags', { modelId: ofModel(), tag: text().notNull(), authorId: author() }, (table) => [
  primaryKey({ columns: [table.modelId, table.tag] }),
  index('tags_tag').on(table.tag, table.modelId),
])

export const recommendations = pgTable(
  'recommendations',
  {
    modelId: ofModel(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
  },
  (table) => [primaryKey({ columns: [table.modelId, table.userId] }), index('recommendations_user').on(table.userId)],
)

/** A deleted comment keeps its row, emptied, so that its replies keep their place. */
export const comments = pgTable(
  'comments',
  {
    id: idColumn(),
    modelId: ofModel(),
    parentId: text(),
    authorId: author(),
    text: text().notNull(),
    state: text({ enum: ['shown', 'hidden', 'deleted'] })
      .notNull()
      .default('shown'),
    createdAt: nowColumn(),
    editedAt: timeColumn(),
  },
  (table) => [index('comments_model').on(table.modelId, table.createdAt), index('comments_author').on(table.authorId)],
)

export const attachments = pgTable(
  'attachments',
  {
    id: idColumn(),
    modelId: ofModel(),
    authorId: author(),
    name: text().notNull(),
    description: text().notNull(),
    hash: blobHash().notNull(),
    size: integer().notNull(),
    createdAt: nowColumn(),
  },
  (table) => [index('attachments_model').on(table.modelId), index('attachments_blob').on(table.hash)],
)
