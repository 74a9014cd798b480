/** The entry point of an experiment's process. It opens one model, and then does what its parent asks. */
import { removeNodeGlobals } from '../../child/lockdown.ts'
import { Laboratory } from './laboratory.ts'
import { callParent } from './parent.ts'

removeNodeGlobals()
const laboratory = new Laboratory(callParent('modelFile'), callParent('limits'))
for (let result: unknown; ;) {
  const { name, inputs } = callParent('nextTask', result)
  result = Reflect.apply(laboratory[name], laboratory, inputs)
}
