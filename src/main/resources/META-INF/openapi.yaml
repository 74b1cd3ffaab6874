openapi: 3.1.0
info:
  title: Roost
  version: 1.0.0
  description: >-
    Plans missions in which a truck carries drones. Units are in the names: S for seconds, M for metres and Mps for
    metres a second. Every error is an RFC 9457 problem document.
tags:
  - name: Missions
  - name: Plans
  - name: Tasks
  - name: Parking
  - name: Regions
paths:
  /api/missions:
    get:
      tags: [Missions]
      operationId: listMissions
      summary: List missions, newest first
      parameters:
        - {name: q, in: query, schema: {type: string}, description: Words that must all be in the name or the region's}
        - {name: status, in: query, schema: {type: string}, description: One or more statuses with commas between}
        - {name: from, in: query, schema: {type: string}, description: Created on or after this UTC date or RFC 3339 time}
        - {name: to, in: query, schema: {type: string}, description: Created on or before this UTC date or RFC 3339 time}
        - {name: bbox, in: query, schema: {type: string}, description: 'west,south,east,north around the base or a task'}
        - {name: near, in: query, schema: {type: string}, description: 'longitude,latitude,metres from the base or a task'}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before}
      responses:
        '200': {description: A page, content: {application/json: {schema: {$ref: '#/components/schemas/MissionPage'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Missions]
      operationId: createMission
      summary: Create a mission; planning starts by itself
      parameters: [{$ref: '#/components/parameters/IdempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}}
      responses:
        '201':
          description: The new mission
          headers: {Location: {schema: {type: string}}}
          content: {application/json: {schema: {$ref: '#/components/schemas/Mission'}}}
        '422': {$ref: '#/components/responses/ReusedKey'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Missions]
      operationId: getMission
      summary: A mission's summary
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      tags: [Missions]
      operationId: updateMission
      summary: Rename a mission, or replace its fleet
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/MissionChanges'}}}}
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Missions]
      operationId: deleteMission
      summary: Delete a mission with its tasks, plans and log
      responses:
        '204': {description: Deleted}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/scenario:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Missions]
      operationId: getScenario
      summary: The scenario, with every task accepted so far
      responses:
        '200': {description: The scenario, content: {application/json: {schema: {$ref: '#/components/schemas/Scenario'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/events:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Missions]
      operationId: followMission
      summary: Follow a mission's changes
      description: >-
        Events have JSON data and are named `mission` (`revision`, `change`, `replans`), `plan` (`version`,
        `revision`), `planning` (`state`, `detail`) and `deleted`, which ends the stream.
      parameters:
        - name: Last-Event-ID
          in: header
          schema: {type: integer}
          description: Resumes after this event. Without it the stream opens with the last event of each name.
      responses:
        '200': {$ref: '#/components/responses/Events'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/plan:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Plans]
      operationId: getPlan
      summary: The latest plan, or an earlier version
      parameters: [{name: version, in: query, schema: {type: integer, minimum: 1}}]
      responses:
        '200': {description: The plan, content: {application/json: {schema: {$ref: '#/components/schemas/Plan'}}}}
        '404':
          description: There is no such mission or version, or no plan yet
          content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/plans:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Plans]
      operationId: listPlans
      summary: Every plan version, newest first
      responses:
        '200': {description: The versions, content: {application/json: {schema: {$ref: '#/components/schemas/PlanList'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/replan:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Plans]
      operationId: replan
      summary: Plan again
      responses:
        '202': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Tasks]
      operationId: addTasks
      summary: Add tasks, from a list or a file
      parameters: [{$ref: '#/components/parameters/IdempotencyKey'}]
      requestBody:
        required: true
        content:
          application/json: {schema: {type: array, items: {$ref: '#/components/schemas/NewTask'}}}
          multipart/form-data: {schema: {$ref: '#/components/schemas/TaskUpload'}}
      responses:
        '201': {$ref: '#/components/responses/Intake'}
        '409':
          description: An id in the list is taken, so nothing was added
          content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
        '422': {$ref: '#/components/responses/ReusedKey'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/from-osm:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Tasks]
      operationId: addTasksFromOsm
      summary: Add the region's mapped assets in an area
      parameters: [{$ref: '#/components/parameters/IdempotencyKey'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AssetRequest'}}}}
      responses:
        '201': {$ref: '#/components/responses/Intake'}
        '409':
          description: The mission has no region
          content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
        '422': {$ref: '#/components/responses/ReusedKey'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/remove:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Tasks]
      operationId: removeTasks
      summary: Take tasks out as if they had never been added
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [ids], properties: {ids: {$ref: '#/components/schemas/Ids'}}}}
      responses:
        '200':
          description: The ids of those that were there
          content:
            application/json: {schema: {type: object, required: [removed], properties: {removed: {$ref: '#/components/schemas/Ids'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/{task}:
    parameters:
      - {$ref: '#/components/parameters/Mission'}
      - {$ref: '#/components/parameters/Task'}
      - {$ref: '#/components/parameters/TaskInQuery'}
    patch:
      tags: [Tasks]
      operationId: updateTask
      summary: Change a task
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TaskChanges'}}}}
      responses:
        '200': {$ref: '#/components/responses/Task'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Tasks]
      operationId: cancelTask
      summary: Cancel a task; it stays in the scenario and among the plan's unserved
      responses:
        '204': {description: Cancelled}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/{task}/restore:
    parameters:
      - {$ref: '#/components/parameters/Mission'}
      - {$ref: '#/components/parameters/Task'}
      - {$ref: '#/components/parameters/TaskInQuery'}
    post:
      tags: [Tasks]
      operationId: restoreTask
      summary: Undo a cancellation
      responses:
        '200': {$ref: '#/components/responses/Task'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/parking:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Parking]
      operationId: getParking
      summary: The parking candidates and the operator's rules
      responses:
        '200': {description: The places, content: {application/json: {schema: {$ref: '#/components/schemas/ParkingOverview'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/parking/added:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Parking]
      operationId: addParking
      summary: Add a candidate, snapped to the road
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [at], properties: {at: {$ref: '#/components/schemas/Position'}}}}
      responses:
        '201': {description: The place, content: {application/json: {schema: {$ref: '#/components/schemas/Parking'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/parking/added/{place}:
    parameters: [{$ref: '#/components/parameters/Mission'}, {$ref: '#/components/parameters/Place'}]
    delete:
      tags: [Parking]
      operationId: removeParking
      summary: Remove an added candidate
      responses:
        '204': {description: Removed}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/parking/forbidden:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Parking]
      operationId: forbidParking
      summary: Forbid parking in a circle
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [at]
              properties: {at: {$ref: '#/components/schemas/Position'}, radiusM: {type: number, default: 100}}
      responses:
        '201': {description: The circle, content: {application/json: {schema: {$ref: '#/components/schemas/NoParking'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/parking/forbidden/{place}:
    parameters: [{$ref: '#/components/parameters/Mission'}, {$ref: '#/components/parameters/Place'}]
    delete:
      tags: [Parking]
      operationId: allowParking
      summary: Allow parking in a circle again
      responses:
        '204': {description: Removed}
        default: {$ref: '#/components/responses/Problem'}
  /api/regions:
    get:
      tags: [Regions]
      operationId: listRegions
      summary: The regions, with imports under way or failed
      responses:
        '200': {description: The regions, content: {application/json: {schema: {$ref: '#/components/schemas/RegionList'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Regions]
      operationId: addRegion
      summary: Import a region in the background, in place of any of the same name
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [geofabrik]
              properties: {geofabrik: {type: string, examples: [andorra]}, name: {type: string}}
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: {file: {type: string, format: binary}, name: {type: string}}
      responses:
        '202': {description: The import has begun, content: {application/json: {schema: {$ref: '#/components/schemas/Region'}}}}
        '409':
          description: A region of that name is being imported
          content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/regions/events:
    get:
      tags: [Regions]
      operationId: followRegions
      summary: Follow the list of regions
      description: Sends the whole list as an event named `regions`, at once and after every change.
      responses:
        '200': {$ref: '#/components/responses/Events'}
        default: {$ref: '#/components/responses/Problem'}
  /api/regions/{name}:
    parameters: [{name: name, in: path, required: true, schema: {type: string}}]
    delete:
      tags: [Regions]
      operationId: deleteRegion
      summary: Dismiss a failed import, or else delete the region
      responses:
        '204': {description: Done}
        '409':
          description: Missions use it, or it is being imported
          content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
        default: {$ref: '#/components/responses/Problem'}
components:
  parameters:
    Mission: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    Task: {name: task, in: path, required: true, schema: {type: string}}
    TaskInQuery:
      name: task
      in: query
      schema: {type: string}
      description: Overrides the id in the path, for the ids `.` and `..`, which no path can hold
    Place: {name: place, in: path, required: true, schema: {type: string}}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      schema: {type: string, maxLength: 255}
      description: The same key and body get the first answer again, and change nothing
  responses:
    Mission: {description: The mission, content: {application/json: {schema: {$ref: '#/components/schemas/Mission'}}}}
    Task: {description: The task, content: {application/json: {schema: {$ref: '#/components/schemas/Task'}}}}
    Intake: {description: Committed, content: {application/json: {schema: {$ref: '#/components/schemas/Intake'}}}}
    Events: {description: Server-sent events, content: {text/event-stream: {schema: {type: string}}}}
    ReusedKey:
      description: The Idempotency-Key was used for a different request
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Problem:
      description: 400 bad input, 403 foreign Host or Origin, 404 not found, 413 too large, 415 wrong type, 503 no database
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
  schemas:
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: 'The cause, for people'}
    Position:
      type: array
      description: Longitude and latitude in WGS84, or metres east and north on a plane
      items: {type: number}
      minItems: 2
      maxItems: 2
    Rings:
      type: array
      description: An outer ring and then any holes, as in a GeoJSON Polygon
      items: {type: array, items: {$ref: '#/components/schemas/Position'}}
    Ids: {type: array, items: {type: string}}
    Attributes: {type: object, additionalProperties: {type: string}, description: The crew's own facts; kept in order}
    Fleet:
      type: object
      required: [drones, droneSpeedMps, rangeM]
      additionalProperties: false
      properties:
        drones: {type: integer, minimum: 1, maximum: 100}
        droneSpeedMps: {type: number, description: Air speed}
        rangeM: {type: number, description: A battery lasts rangeM / droneSpeedMps seconds}
        reserve: {type: number, default: 0, description: The share of a battery that is never planned}
        swapS: {type: number, default: 0, description: The least time from a landing to the same drone's next launch}
        setUpS: {type: number, default: 0, description: The time from parking to the first launch}
        maxRadiusM: {type: number, description: How far a drone may be from the truck}
        truckSpeedMps: {type: number, description: The truck's speed without roads; on roads a cap}
    Parking:
      type: object
      required: [id, at]
      properties: {id: {type: string}, at: {$ref: '#/components/schemas/Position'}}
    NoParking:
      type: object
      required: [id, at]
      properties: {id: {type: string}, at: {$ref: '#/components/schemas/Position'}, radiusM: {type: number, default: 100}}
    ParkingOverview:
      type: object
      required: [candidates, added, forbidden]
      properties:
        candidates: {type: array, items: {$ref: '#/components/schemas/Parking'}}
        added: {type: array, items: {$ref: '#/components/schemas/Parking'}}
        forbidden: {type: array, items: {$ref: '#/components/schemas/NoParking'}}
    Task:
      type: object
      required: [id, at]
      additionalProperties: false
      properties:
        id: {type: string, maxLength: 200}
        at: {$ref: '#/components/schemas/Position'}
        dwellS: {type: number, default: 0}
        arrivesS: {type: number, default: 0}
        cancelledS: {type: number}
        urgent: {type: boolean, default: false}
        attributes: {$ref: '#/components/schemas/Attributes'}
    NewTask:
      type: object
      required: [at]
      additionalProperties: false
      properties:
        id: {type: string, maxLength: 200, description: Generated if absent}
        at: {$ref: '#/components/schemas/Position'}
        dwellS: {type: number, default: 0}
        urgent: {type: boolean, default: false}
        attributes: {$ref: '#/components/schemas/Attributes'}
    TaskChanges:
      type: object
      description: Each key given replaces the task's whole value for it
      additionalProperties: false
      properties:
        at: {$ref: '#/components/schemas/Position'}
        dwellS: {type: number}
        urgent: {type: boolean}
        attributes: {$ref: '#/components/schemas/Attributes'}
    TaskUpload:
      type: object
      required: [file]
      properties:
        file: {type: string, format: binary}
        crs: {type: string, examples: ['EPSG:27700'], description: For coordinates that are not WGS84}
        dwellS: {type: number, default: 0, description: For the tasks that give none}
    AssetRequest:
      type: object
      required: [polygon]
      additionalProperties: false
      properties:
        polygon: {$ref: '#/components/schemas/Rings'}
        kinds: {type: array, items: {type: string, enum: [tower, pole, mast, turbine]}, description: All if absent}
        dwellS: {type: number, default: 0}
    Intake:
      type: object
      required: [added, skipped]
      properties:
        added: {$ref: '#/components/schemas/Ids'}
        skipped:
          type: array
          items: {type: object, required: [where, reason], properties: {where: {type: string}, reason: {type: string}}}
    Scenario:
      type: object
      required: [base, fleet]
      additionalProperties: false
      properties:
        name: {type: string, maxLength: 200}
        crs: {type: string, enum: [wgs84, plane], default: wgs84}
        base: {$ref: '#/components/schemas/Position'}
        region: {type: string, description: By default the one that holds the base}
        fleet: {$ref: '#/components/schemas/Fleet'}
        parking: {type: array, items: {$ref: '#/components/schemas/Parking'}, description: Generated if absent}
        addedParking: {type: array, items: {$ref: '#/components/schemas/Parking'}}
        noParking: {type: array, items: {$ref: '#/components/schemas/NoParking'}}
        tasks: {type: array, items: {$ref: '#/components/schemas/Task'}}
        noFly:
          type: array
          items:
            type: object
            required: [id, polygon]
            properties: {id: {type: string}, polygon: {$ref: '#/components/schemas/Rings'}}
        wind:
          type: object
          required: [speedMps, fromDeg]
          properties: {speedMps: {type: number}, fromDeg: {type: number}}
    Mission:
      type: object
      required:
        [id, name, status, region, crs, base, fleet, reachM, createdAt, updatedAt, taskCount, revision, planning, plan]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        status: {type: string, enum: [draft]}
        region: {type: [string, 'null'], description: Null where the truck drives straight}
        crs: {type: string, enum: [wgs84, plane]}
        base: {$ref: '#/components/schemas/Position'}
        fleet: {$ref: '#/components/schemas/Fleet'}
        reachM: {type: number, description: How far from the truck a task without dwell can lie}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        taskCount: {type: integer, description: Cancelled tasks included}
        revision: {type: integer, description: Rises with every change}
        planning:
          type: object
          required: [state]
          properties: {state: {type: string, enum: [idle, working, failed]}, detail: {type: string}}
        plan: {oneOf: [{$ref: '#/components/schemas/PlanSummary'}, {type: 'null'}]}
    MissionChanges:
      type: object
      additionalProperties: false
      properties: {name: {type: string}, fleet: {$ref: '#/components/schemas/Fleet'}}
    MissionPage:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Mission'}}
        next: {type: [string, 'null'], description: The cursor for the next page}
    PlanSummary:
      type: object
      required: [version, revision, createdAt, reason, strategy, totalS, truckM, droneM, stops, sorties, unserved]
      properties:
        version: {type: integer}
        revision: {type: integer, description: Equal to the mission's while the plan is up to date}
        createdAt: {type: string, format: date-time}
        reason: {type: string}
        strategy: {type: string}
        totalS: {type: number}
        truckM: {type: number}
        droneM: {type: number}
        stops: {type: integer}
        sorties: {type: integer}
        unserved: {type: integer}
    PlanList:
      type: object
      required: [items]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/PlanSummary'}}}
    Plan:
      type: object
      description: Times are seconds from the mission's start. Drive i leads to stop i, and the last leads home.
      required: [version, strategy, totalS, truckM, droneM, drives, stops, unserved]
      properties:
        version: {type: integer}
        strategy: {type: string}
        totalS: {type: number}
        truckM: {type: number}
        droneM: {type: number}
        drives: {type: array, items: {$ref: '#/components/schemas/Drive'}}
        stops: {type: array, items: {$ref: '#/components/schemas/Stop'}}
        unserved:
          type: array
          items:
            type: object
            required: [task, reason, detail]
            properties: {task: {type: string}, reason: {type: string}, detail: {type: string}}
    Drive:
      type: object
      required: [departS, arriveS, distanceM, path]
      properties:
        departS: {type: number}
        arriveS: {type: number}
        distanceM: {type: number}
        path: {type: array, items: {$ref: '#/components/schemas/Position'}}
        pathS: {type: array, items: {type: number}, description: When the truck is at each position}
    Stop:
      type: object
      required: [parking, at, arriveS, departS, sorties]
      properties:
        parking: {type: string}
        at: {$ref: '#/components/schemas/Position'}
        arriveS: {type: number}
        departS: {type: number}
        sorties: {type: array, items: {$ref: '#/components/schemas/Sortie'}}
    Sortie:
      type: object
      required: [drone, waypoints]
      properties:
        drone: {type: integer, minimum: 1}
        waypoints:
          type: array
          items:
            type: object
            required: [at, atS]
            properties: {at: {$ref: '#/components/schemas/Position'}, atS: {type: number}, task: {type: string}}
    Region:
      type: object
      required: [name, fictional, state]
      properties:
        name: {type: string}
        fictional: {type: boolean}
        bounds: {type: array, items: {type: number}, description: 'West, south, east, north, once it can be used'}
        state: {type: string, enum: [ready, importing, failed]}
        step: {type: string}
        share: {type: number, minimum: 0, maximum: 1}
        detail: {type: string, description: Why the import failed}
    RegionList:
      type: object
      required: [items]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Region'}}}
