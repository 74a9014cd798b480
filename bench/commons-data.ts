import type pg from 'pg'

/**
 * Fills a Commons up to `size` models with copies of those in it, by SQL, since uploading them would take minutes.
 * The copies have owners, tags and comments; a tenth are private, a tenth a group's, and a third are forks.
 * Gives the ids of some public ones.
 */
export async function growCommons(pool: pg.Pool, size: number): Promise<string[]> {
  const people = Math.ceil(size / 10)
  await pool.query(`
    update versions set status = 'ok';
    update models set preview_pending = false;
    insert into users (id, email, name, password_hash)
      select 'user' || n, n || '@example.org', 'User ' || n, '' from generate_series(0, ${people}) n;
    insert into groups (id, name) select 'group' || n, 'Group ' || n from generate_series(0, 19) n;
    insert into memberships (group_id, user_id, role) select 'group1', id, 'member' from users;

    create temporary table copies as
      with originals as (select id, row_number() over (order by md5(library_path)) - 1 as place from models),
           counted as (select count(*) as total from models)
      select 'copy' || n as id, originals.id as original, n::int
      from counted, generate_series(1, ${size} - total) n, originals where place = n % total;

    insert into models (id, title, owner_id, visibility, changeability, group_id, parent_id, parent_version, version,
        hubnet, info_summary, recommendations, preview_hash, label_words, content_words, updated_at)
      select copies.id, title || ' ' || n, 'user' || n % ${people},
        case n % 10 when 0 then 'private' when 1 then 'group' else 'public' end, 'private', 'group' || n % 20,
        case when n % 3 = 0 then original end, 1, 1, hubnet, info_summary, n % 17, preview_hash,
        label_words || to_tsvector('simple', n::text), content_words, now() - (n * 7919 % 100000) * interval '1 minute'
      from copies join models on models.id = original;
    insert into versions (model_id, number, message, file_name, size, model_hash, upload_name, upload_hash, status)
      select copies.id, 1, '', file_name, size, model_hash, upload_name, upload_hash, 'ok'
      from copies join versions on model_id = original;
    insert into tags (model_id, tag) select id, 'topic ' || n % 40 from copies union select id, 'grade ' || n % 12 from copies;
    insert into comments (id, model_id, author_id, text)
      select id || '-' || k, id, 'user' || k, 'A comment.' from copies, generate_series(1, 3) k;
  `)
  // As autovacuum would have done by now in a Commons that had grown to this size.
  await pool.query('vacuum analyze')
  const { rows } = await pool.query<{ id: string }>(
    `select id from models where visibility = 'public' order by md5(id) limit 500`,
  )
  return rows.map(({ id }) => id)
}
