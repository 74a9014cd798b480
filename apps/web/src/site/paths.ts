function modelPath(id: string, part = ''): string {
  return `/models/${encodeURIComponent(id)}${part && `/${part}`}`
}

/** Addresses of the site's pages. Those of the console and the student page are the protocol's `pages`. */
export const paths = {
  models: '/models',
  tagged: (tag: string): string => `/models?tag=${encodeURIComponent(tag)}`,
  library: (folder = ''): string => `/library${folder && `?folder=${encodeURIComponent(folder)}`}`,
  upload: '/upload',
  model: modelPath,
  version: (id: string, version: number, part = ''): string =>
    modelPath(id, `versions/${version}${part && `/${part}`}`),
  /** `from` is a version of the same model, or `parent`. */
  compare: (id: string, from: number | 'parent', to: number): string => modelPath(id, `compare?from=${from}&to=${to}`),
  person: (id: string): string => `/people/${encodeURIComponent(id)}`,
  groups: '/groups',
  group: (id: string): string => `/groups/${encodeURIComponent(id)}`,
  /** The token rides in the fragment, which browsers never send or log. */
  joinGroup: (id: string, token: string): string => `/groups/${encodeURIComponent(id)}/join#${token}`,
  experiments: '/experiments',
  experiment: (id: string): string => `/experiments/${encodeURIComponent(id)}`,
  /** The editor: blank, or on the model's `saved` experiment of that index, or `like` the queued one of that id. */
  newExperiment: (id: string, version: number, from: { saved?: number; like?: string } = {}): string => {
    const fields = Object.entries({ model: id, version, ...from }).map(([name, value]) => [name, String(value)])
    return `/experiments/new?${new URLSearchParams(fields)}`
  },
  signIn: (next: string): string => `/sign-in?next=${encodeURIComponent(next)}`,
  resetPassword: '/reset-password',
  account: '/account',
  admin: '/admin',
}
