/** The first part of each page's path. The server answers these with the site, whose router does the rest. */
export const SITE_SECTIONS = [
  'account',
  'admin',
  'dictionary',
  'experiments',
  'groups',
  'host',
  'library',
  'models',
  'people',
  'recordings',
  'reset-password',
  'rooms',
  'sign-in',
  'sign-up',
  'upload',
]
