import { EventEmitter } from 'node:events'
import { expect, test, vi } from 'vitest'
import { studentOrigins } from '../src/addresses.ts'
import { Feed } from '../src/rooms/feed.ts'

const everywhere = { listen: '0.0.0.0', port: 80 }
const card = (address, internal = false) => [{ family: 'IPv4', address, internal }]
const interfaces = { lo: card('127.0.0.1', true), docker0: card('172.17.0.1'), wlan0: card('192.168.1.20') }

test('students get the school network’s address before a virtual one, and never localhost', () => {
  expect(studentOrigins(everywhere, { host: 'localhost:80' }, interfaces)).toEqual([
    'http://192.168.1.20:80',
    'http://172.17.0.1:80',
  ])
})

test('an address that is known to work comes first', () => {
  expect(studentOrigins(everywhere, { origin: 'https://bale.example' }, interfaces)[0]).toBe('https://bale.example')
  expect(studentOrigins({ ...everywhere, publicUrl: 'https://a.example/' }, {}, interfaces)).toEqual([
    'https://a.example',
  ])
  expect(studentOrigins({ listen: '127.0.0.1', port: 81 }, {}, interfaces)).toEqual(['http://127.0.0.1:81'])
})

test('a connection that falls behind is sent nothing, and then a snapshot', () => {
  const connection = new EventEmitter()
  const hooks = { requestSnapshot: vi.fn(), paused: vi.fn() }
  const feed = new Feed(connection, hooks)
  expect([feed.isLive, feed.takeSnapshot(), feed.isLive, feed.takeSnapshot()]).toEqual([false, true, true, false])

  for (let i = 0; i < 1000; i++) {
    connection.emit('packetCreate', { data: 'kept up' })
    connection.emit('flush')
  }
  expect(feed.isLive).toBe(true)

  for (let i = 0; i < 1000; i++) connection.emit('packetCreate', { data: 'stalled' })
  expect([feed.isLive, feed.takeSnapshot(), hooks.paused.mock.calls.length]).toEqual([false, false, 1])
  connection.emit('flush')
  expect([hooks.requestSnapshot.mock.calls.length, feed.takeSnapshot()]).toEqual([2, true])
})
