import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { compression } from 'vite-plugin-compression2'

export default defineConfig({
  plugins: [react(), compression()],
  // The content security policy allows no inlined fonts.
  build: { assetsInlineLimit: 0 },
})
