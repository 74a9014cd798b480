import '@bale/widgets/theme.css'
import './student-page.css'
import './student-page.ts'
