export { CODE_AND_PICTURES, folderLender } from './catalog/lender.ts'
export { startServer, type HostedRoom, type RunningServer } from './server.ts'
export { DEFAULT_SETTINGS, type Settings } from './settings.ts'
