import { randomUUID } from 'node:crypto'
import { api, urlOf } from '@bale/protocol/api'
import { expect } from 'vitest'

export const PASSWORD = 'correct horse battery'

/** A browser's share of the API: it keeps its cookie, and checks every reply against the contract. */
export class Client {
  headers = {}
  account = null

  constructor(public url: string) {}

  /** Gives `{ status, body, headers }`, whatever the status. */
  async try(endpoint, { params, query, body, form, bytes, headers } = {}) {
    const type = bytes ? 'application/octet-stream' : body && 'application/json'
    const response = await fetch(this.url + urlOf(endpoint, { params, query }), {
      method: endpoint.method,
      headers: { ...this.headers, ...(type && { 'content-type': type }), ...headers },
      body: form ? formDataOf(form) : (bytes ?? (body && JSON.stringify(body))),
    })
    const cookie = response.headers.get('set-cookie')
    if (cookie) this.headers = { ...this.headers, cookie: cookie.split(';')[0] }
    const isJson = response.headers.get('content-type')?.startsWith('application/json')
    const reply = isJson ? await response.json() : Buffer.from(await response.arrayBuffer())
    // Parsing drops what the contract does not name, so nothing more may have been sent.
    if (response.ok && endpoint.reply?.parse) expect(reply).toEqual(endpoint.reply.parse(reply))
    return { status: response.status, body: reply, headers: response.headers }
  }

  async call(endpoint, request) {
    const { status, body } = await this.try(endpoint, request)
    if (status >= 300) throw new Error(`${status} ${body.message}`)
    return body
  }

  /** Gives the new model's id. */
  async upload(content, form = {}) {
    const file = content instanceof File ? content : new File([content], 'Test.nlogo')
    return (await this.call(api.createModel, { form: { file, visibility: 'public', ...form } })).id
  }

  async titles(query) {
    return (await this.call(api.models, { query })).models.map(({ title }) => title)
  }
}

export async function signUp(url, name = 'Ada') {
  const client = new Client(url)
  const body = { name, email: `${randomUUID()}@example.org`, password: PASSWORD }
  client.account = await client.call(api.signUp, { body })
  return client
}

/** Gives the id of a new group, with `admin` as its admin. */
export async function groupOf(admin, ...members) {
  const params = await admin.call(api.createGroup, { body: { name: 'Class 7b' } })
  for (const member of members) {
    await admin.call(api.invite, { params, body: { email: member.account.email } })
    await member.call(api.joinGroup, { params, body: {} })
  }
  return params.id
}

function formDataOf(form) {
  const data = new FormData()
  for (const [name, values] of Object.entries(form)) for (const value of [values ?? []].flat()) data.append(name, value)
  return data
}
