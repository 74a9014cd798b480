import { RequestError } from '../api-error.ts'

const TIMEOUT_MS = 20_000

export interface MailSettings {
  /** Such as `smtps://user:password@mail.example.org`. Without it, no mail is sent. */
  smtpUrl?: string
  mailFrom?: string
}

export interface Letter {
  to: string
  subject: string
  text: string
}

export async function sendMail({ smtpUrl, mailFrom }: MailSettings, letter: Letter): Promise<void> {
  // Loaded late, since most servers never send any.
  const { createTransport } = await import('nodemailer')
  const transport = createTransport({ url: smtpUrl, connectionTimeout: TIMEOUT_MS, socketTimeout: TIMEOUT_MS })
  try {
    await transport.sendMail({ ...letter, from: mailFrom, to: { name: '', address: letter.to } })
  } catch (error) {
    throw Object.assign(new RequestError('internal', 'The mail could not be sent. Tell this site’s admin.'), {
      cause: error,
    })
  }
}
