// Asks GraphQL for everything, by introspection, so that a new field is walked by itself.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { graphqlUpgrades } from '@atbb/appview'
import { SocketClient } from '@atbb/graphql/testing'
import { onTestFinished } from 'vitest'
import { askGraphql } from '../support/app-client.ts'

const TYPES = `{ __schema { types {
  name enumValues { name } possibleTypes { name }
  fields { name type { name ofType { name ofType { name ofType { name } } } } }
} } }`

const nameOf = (type) => type.name ?? nameOf(type.ofType)

export async function walkGraphql(app, forum, cookieHeader) {
  const headers = { ...cookieHeader, origin: forum.publicUrl }
  const ask = (query) => askGraphql(app.request, forum.publicUrl, query, headers)
  const types = new Map((await ask(TYPES)).data.__schema.types.map((type) => [type.name, type]))

  /** Every field of a type, as far as `records` records deep. */
  function selection(name, records) {
    const { fields, possibleTypes } = types.get(name)
    if (possibleTypes) {
      const members = possibleTypes.filter((member) => selection(member.name, records))
      const spreads = members.map(
        (member) => `... on ${member.name} ${selection(member.name, records)}`,
      )
      return `{ __typename ${spreads.join(' ')} }`
    }
    const isRecord = fields?.some((field) => field.name === 'actorHandle')
    if (!fields || (isRecord && records === 0)) return ''
    return `{ ${fields.map((field) => fieldOf(field, records - Number(isRecord))).join(' ')} }`
  }

  function fieldOf({ name, type }, records) {
    const inner = types.get(nameOf(type))
    const isConnection = inner.name.endsWith('Connection')
    if (!inner.fields && !inner.possibleTypes) return name
    if (isConnection && records === 0) return ''
    const selected = selection(inner.name, records)
    return selected && `${name}${isConnection ? '(first: 10)' : ''} ${selected}`
  }

  /** One join at a time, each with the whole of what it leads to, to stay within the limits. */
  function documentsFor(field, wrap) {
    const node = nameOf(field.type).replace(/Connection$/, '')
    const members = types.get(node).possibleTypes ?? [{ name: node }]
    return members.flatMap(({ name }) => {
      const own = types.get(name).fields.map((each) => fieldOf(each, 1))
      const groups = Map.groupBy(own, (text, index) =>
        text.length > 1000 ? index : -1 - (index % 3),
      )
      return [...groups.values()].map((group) => wrap(`{ ... on ${name} { ${group.join(' ')} } }`))
    })
  }

  const queries = types.get('Query').fields.flatMap((field) => {
    const { name } = field
    if (name === 'viewer') return `{ ${fieldOf(field, 1)} }`
    if (!name.endsWith('Aggregated')) {
      if (name === 'notifications') return cookieHeader.cookie ? `{ ${fieldOf(field, 1)} }` : []
      return documentsFor(
        field,
        (node) => `{ ${name}(first: 20) { edges { cursor node ${node} } } }`,
      )
    }
    const { enumValues } = types.get(nameOf(field.type).replace('Aggregated', 'GroupByField'))
    return enumValues.map((by) => `{ ${name}(groupBy: [{field: ${by.name}}]) { ${by.name} } }`)
  })

  return {
    /** Every answer, as one text. */
    async read() {
      const answers = []
      for (const query of queries) answers.push(await ask(query))
      const failed = answers.find(({ errors }) => errors)
      if (failed) throw new Error(failed.errors[0].message)
      return JSON.stringify(answers)
    },

    /** Subscribes to everything. The function that it gives returns what has been heard. */
    async listen() {
      const server = createServer().on('upgrade', graphqlUpgrades(forum)).listen(0, '127.0.0.1')
      await once(server, 'listening')
      onTestFinished(() => server.close())
      const client = await SocketClient.open(`ws://127.0.0.1:${server.address().port}/graphql`, {
        headers,
      })
      for (const field of types.get('Subscription').fields) {
        if (field.name === 'notificationCreated' && !cookieHeader.cookie) continue
        const documents = /^spaceAtbbPost/.test(field.name)
          ? documentsFor(field, (node) => `subscription { ${field.name} ${node} }`)
          : [`subscription { ${fieldOf(field, 1)} }`]
        for (const document of documents) await client.subscribe(document)
      }
      return async () => {
        await client.settled()
        return JSON.stringify(client.messages)
      }
    },
  }
}
