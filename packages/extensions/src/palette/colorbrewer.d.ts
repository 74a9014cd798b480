declare module 'colorbrewer/index.es.js' {
  export { default } from 'colorbrewer'
}
