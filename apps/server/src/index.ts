export { type Backend, type BackendSettings, openBackend } from './backend.ts'
export { CODE_AND_PICTURES, folderLender } from './catalog/lender.ts'
export { startServer, type HostedRoom, type RunningServer, type ServerSettings } from './server.ts'
export { DEFAULT_SETTINGS, type Settings } from './settings.ts'
