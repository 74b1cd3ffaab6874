openapi: 3.1.0
info:
  title: Roost
  description: >-
    Plans missions in which a truck carries drones. Units are in the names: S for seconds, M for metres and Mps for
    metres a second. Every error is an RFC 9457 problem document. Once an account exists, reading needs a viewer,
    changing a mission an operator, and regions, terrain and accounts an administrator. Until then a server on loopback
    is open, and a `Roost-Actor` header (percent-encoded UTF-8) names who makes a change, for the log.
security: [{token: []}, {session: []}]
tags:
  - name: Missions
  - name: Plans
  - name: Running
  - name: Tasks
  - name: Parking
  - name: Airspace
  - name: Exports
  - name: Photos
  - name: Regions
  - name: Access
paths:
  /api/missions:
    get:
      tags: [Missions]
      operationId: listMissions
      summary: List missions, newest first
      parameters:
        - {name: q, in: query, schema: {type: string}, description: Words that must all be in the name or the region's; or a task's id or name}
        - {name: status, in: query, schema: {type: string}, description: One or more statuses with commas between}
        - {name: from, in: query, schema: {type: string}, description: Under way (a draft made) on or after this UTC date or RFC 3339 time}
        - {name: to, in: query, schema: {type: string}, description: Under way (a draft made) on or before this UTC date or RFC 3339 time}
        - {name: bbox, in: query, schema: {type: string}, description: 'west,south,east,north around the base or a task'}
        - {name: near, in: query, schema: {type: string}, description: 'longitude,latitude,metres from the base or a task'}
        - {name: polygon, in: query, schema: {type: string}, description: 'longitude,latitude of each corner, with commas between'}
        - {name: rehearsals, in: query, schema: {type: string, enum: [include, exclude, only]}}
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
      summary: Rename a mission, or change its fleet or settings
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
      parameters:
        - name: fleet
          in: query
          schema: {type: string, enum: [widest]}
          description: Gives the loosest fleet, zones and wind since the start, to check the whole flight by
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
        `revision`, `change`), `planning` (`state`, `detail`), `run` (`status`, `change`), `report` (`report`,
        `change`), `compare` (`state`, `done`, `of`), `telemetry` (`items`), `ping` and `deleted`, which ends the stream.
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
  /api/missions/{id}/search:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Plans]
      operationId: searchMore
      summary: Search on with a new seed, taking any saving
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                seconds: {type: number, minimum: 0.1, maximum: 600, default: 30}
      responses:
        '202': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Plans]
      operationId: stopSearch
      summary: Stop the search, keeping the best plan so far
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/locks:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Plans]
      operationId: lockStop
      summary: Keep a stop's sorties as they are
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [parking]
              additionalProperties: false
              properties:
                parking: {type: string, description: The stop's parking id}
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Plans]
      operationId: unlockStop
      summary: Let a stop change again
      parameters: [{name: parking, in: query, required: true, schema: {type: string}}]
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/compare:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Plans]
      operationId: startComparison
      summary: Compare the strategies, and one to eight drones
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                seconds: {type: number, minimum: 0.05, maximum: 60, default: 2, description: For each run}
      responses:
        '202': {$ref: '#/components/responses/Comparison'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      tags: [Plans]
      operationId: getComparison
      summary: The last comparison, as far as it has come
      responses:
        '200': {$ref: '#/components/responses/Comparison'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/copy:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Missions]
      operationId: copyMission
      summary: Copy a mission to a fresh draft
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                name: {type: string}
                keepRandom: {type: boolean, default: false, description: Keeps the tasks of random batches}
      responses:
        '201': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/log:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Missions]
      operationId: readLog
      summary: A mission's events, with who and when
      parameters:
        - {name: after, in: query, schema: {type: integer}}
        - {name: before, in: query, schema: {type: integer}}
        - {name: order, in: query, schema: {type: string, enum: [oldest, newest], default: oldest}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        '200': {description: A page, content: {application/json: {schema: {$ref: '#/components/schemas/LogPage'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/start:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Running]
      operationId: start
      summary: Start a rehearsal or, without a speed, a field run
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                speed: {type: number, minimum: 1, maximum: 3600}
                diversions: {type: boolean, default: false, description: Lets a field run change a sortie in the air}
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/pause:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Running]
      operationId: pause
      summary: Pause
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/resume:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Running]
      operationId: resume
      summary: Resume
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/abort:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Running]
      operationId: abort
      summary: End the mission, and plan the way home
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/speed:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Running]
      operationId: setSpeed
      summary: Change a rehearsal's speed
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [speed]
              additionalProperties: false
              properties:
                speed: {type: number, minimum: 1, maximum: 3600}
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/drones/{drone}/ground:
    parameters: [{$ref: '#/components/parameters/Mission'}, {$ref: '#/components/parameters/Drone'}]
    post:
      tags: [Running]
      operationId: groundDrone
      summary: Launch a drone no more
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/drones/{drone}/lose:
    parameters: [{$ref: '#/components/parameters/Mission'}, {$ref: '#/components/parameters/Drone'}]
    post:
      tags: [Running]
      operationId: loseDrone
      summary: Lose a drone; its unvisited tasks are planned again
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                visited: {$ref: '#/components/schemas/Ids'}
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/drones/{drone}/return:
    parameters: [{$ref: '#/components/parameters/Mission'}, {$ref: '#/components/parameters/Drone'}]
    post:
      tags: [Running]
      operationId: returnDrone
      summary: Bring a grounded or lost drone back
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/progress:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Running]
      operationId: getProgress
      summary: Where a field run stands
      responses:
        '200': {$ref: '#/components/responses/Progress'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/reports:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Running]
      operationId: report
      summary: Report a step of a field run
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewReport'}}}
      responses:
        '200': {$ref: '#/components/responses/Progress'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/reports/{report}:
    parameters: [{$ref: '#/components/parameters/Mission'}, {name: report, in: path, required: true, schema: {type: string}}]
    delete:
      tags: [Running]
      operationId: undoReport
      summary: Undo a report
      responses:
        '200': {$ref: '#/components/responses/Progress'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/telemetry:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Running]
      operationId: sendTelemetry
      summary: Send positions and battery levels
      requestBody:
        required: true
        content: {application/json: {schema: {type: array, maxItems: 1000, items: {$ref: '#/components/schemas/Reading'}}}}
      responses:
        '204': {description: Taken}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/logs:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Running]
      operationId: listLoggedFlights
      summary: The flights of the mission's flight logs, beside their sorties
      responses:
        '200': {description: The flights, content: {application/json: {schema: {$ref: '#/components/schemas/LoggedFlights'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Running]
      operationId: addFlightLogs
      summary: Add flight logs; a flight that the mission has already is left as it is
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties: {file: {type: array, items: {type: string, format: binary}, description: 'Each a .tlog, a CSV log, a GPX track or a zip of them'}}
      responses:
        '201': {description: Committed, content: {application/json: {schema: {$ref: '#/components/schemas/LoggedFlights'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/logs/{flight}:
    parameters: [{$ref: '#/components/parameters/Mission'}, {name: flight, in: path, required: true, schema: {type: string}}]
    delete:
      tags: [Running]
      operationId: removeLoggedFlight
      summary: Remove a logged flight
      responses:
        '204': {description: Removed}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/random:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Tasks]
      operationId: addRandomTasks
      summary: Give a rehearsal batches of random tasks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                count: {type: integer, minimum: 1, maximum: 10000, description: In each batch}
                batches: {type: integer, minimum: 1, maximum: 100, default: 1}
                everyS: {type: number, default: 3600}
                seed: {type: integer}
      responses:
        '201': {$ref: '#/components/responses/Intake'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/preview:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Tasks]
      operationId: previewTasks
      summary: Read a task file without storing anything
      requestBody:
        required: true
        content:
          multipart/form-data: {schema: {$ref: '#/components/schemas/TaskUpload'}}
      responses:
        '200':
          description: What the file gives, or the choice that it needs
          content: {application/json: {schema: {$ref: '#/components/schemas/TaskPreview'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/drawn:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Tasks]
      operationId: addDrawnTasks
      summary: Add tasks along a line or across an area
      parameters:
        - {$ref: '#/components/parameters/IdempotencyKey'}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Drawing'}}
      responses:
        '201': {$ref: '#/components/responses/Intake'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/tasks/drawn/preview:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Tasks]
      operationId: previewDrawnTasks
      summary: The places that a drawing would give
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Drawing'}}
      responses:
        '200':
          description: The places
          content: {application/json: {schema: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Position'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/zones:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Airspace]
      operationId: listZones
      summary: The no-fly zones
      responses:
        '200':
          description: The zones
          content: {application/json: {schema: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Zone'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Airspace]
      operationId: addZones
      summary: Add zones, from a list or a file
      requestBody:
        required: true
        content:
          application/json: {schema: {type: array, items: {$ref: '#/components/schemas/NewZone'}}}
          multipart/form-data: {schema: {$ref: '#/components/schemas/ZoneUpload'}}
      responses:
        '201':
          description: Committed
          content: {application/json: {schema: {$ref: '#/components/schemas/AddedZones'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/zones/preview:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Airspace]
      operationId: previewZones
      summary: Read a zone file without storing anything
      requestBody:
        required: true
        content:
          multipart/form-data: {schema: {$ref: '#/components/schemas/ZoneUpload'}}
      responses:
        '200':
          description: What the file gives
          content: {application/json: {schema: {$ref: '#/components/schemas/ZonePreview'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/zones/above:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Airspace]
      operationId: listZonesAbove
      summary: The imported zones that start above the ceiling, and are added when it passes their floors
      responses:
        '200':
          description: Each with the least height above the ground at which it starts
          content: {application/json: {schema: {type: object, required: [items], properties: {items: {type: array, items: {type: object, required: [id, floorM], properties: {id: {type: string}, floorM: {type: number}}}}}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Airspace]
      operationId: removeZonesAbove
      summary: Remove all the zones that start above the ceiling
      responses:
        '204': {description: Removed}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/zones/remove:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Airspace]
      operationId: removeZones
      summary: Remove zones
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [ids], properties: {ids: {$ref: '#/components/schemas/Ids'}}}}
      responses:
        '200':
          description: The ids of those that were there
          content: {application/json: {schema: {type: object, required: [removed], properties: {removed: {$ref: '#/components/schemas/Ids'}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/zones/overflown:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Airspace]
      operationId: getOverflown
      summary: The kinds of mapped area that a plan's sorties cross; 409 without a region
      parameters:
        - {$ref: '#/components/parameters/Version'}
      responses:
        '200':
          description: One item for each kind that is crossed
          content:
            application/json:
              schema:
                type: object
                required: [sorties, items, notice]
                properties:
                  sorties: {type: integer, description: All that the plan has}
                  items:
                    type: array
                    items:
                      type: object
                      required: [kind, sorties, names]
                      properties:
                        kind: {$ref: '#/components/schemas/AreaKind'}
                        sorties: {type: integer}
                        names: {type: array, items: {type: string}}
                  notice: {type: string, description: That the map is no legal source}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/zones/from-osm:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Airspace]
      operationId: addZonesFromOsm
      summary: Take the mapped areas near the tasks as zones; 409 without a region
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/AreaChoice'}}
      responses:
        '201':
          description: Committed
          content:
            application/json:
              schema:
                allOf:
                  - {$ref: '#/components/schemas/AddedZones'}
                  - {type: object, required: [shutIn, notice], properties: {shutIn: {$ref: '#/components/schemas/Ids'}, notice: {type: string}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/zones/from-osm/preview:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Airspace]
      operationId: previewZonesFromOsm
      summary: How many zones that would add, and which tasks they would shut in
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/AreaChoice'}}
      responses:
        '200':
          description: Nothing has changed
          content:
            application/json:
              schema:
                type: object
                required: [zones, shutIn, leftOut, notice]
                properties:
                  zones: {type: integer}
                  shutIn: {$ref: '#/components/schemas/Ids'}
                  leftOut: {type: array, items: {type: string}}
                  notice: {type: string}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/wind:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    put:
      tags: [Airspace]
      operationId: setWind
      summary: Set the wind; one as fast as the drones is refused
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Wind'}}
      responses:
        '200': {$ref: '#/components/responses/Mission'}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/coverage:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Airspace]
      operationId: getCoverage
      summary: Each stop's reach in the present wind and round the present zones
      parameters:
        - {$ref: '#/components/parameters/Version'}
      responses:
        '200':
          description: One item for each place
          content: {application/json: {schema: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Reach'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/profiles:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Exports]
      operationId: getProfiles
      summary: The sorties' heights over the terrain
      parameters:
        - {$ref: '#/components/parameters/Version'}
        - {$ref: '#/components/parameters/Stop'}
        - {$ref: '#/components/parameters/Sortie'}
        - {$ref: '#/components/parameters/Format'}
        - {$ref: '#/components/parameters/Clearance'}
        - {$ref: '#/components/parameters/Ceiling'}
        - {$ref: '#/components/parameters/LaunchAltitude'}
      responses:
        '200':
          description: One item for each sortie
          content: {application/json: {schema: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Profile'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/launches:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Exports]
      operationId: getLaunches
      summary: Each stop's pads, launch order and flight files
      parameters:
        - {$ref: '#/components/parameters/Version'}
        - {$ref: '#/components/parameters/Stop'}
        - {$ref: '#/components/parameters/Sortie'}
        - {$ref: '#/components/parameters/Format'}
        - {$ref: '#/components/parameters/Clearance'}
        - {$ref: '#/components/parameters/Ceiling'}
        - {$ref: '#/components/parameters/LaunchAltitude'}
      responses:
        '200':
          description: One item for each stop
          content: {application/json: {schema: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/Launches'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/plan/notes:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Exports]
      operationId: getPlanNotes
      summary: What the operator should know about a plan, by cause
      parameters:
        - {$ref: '#/components/parameters/Version'}
        - {$ref: '#/components/parameters/Format'}
      responses:
        '200':
          description: One item for each cause, the gravest first
          content: {application/json: {schema: {type: object, required: [items], properties: {items: {type: array, items: {$ref: '#/components/schemas/PlanNote'}}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/export:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Exports]
      operationId: export
      summary: Download a sortie, a stop or the mission
      parameters:
        - {$ref: '#/components/parameters/Version'}
        - {$ref: '#/components/parameters/Stop'}
        - {$ref: '#/components/parameters/Sortie'}
        - {$ref: '#/components/parameters/Format'}
        - {$ref: '#/components/parameters/Clearance'}
        - {$ref: '#/components/parameters/Ceiling'}
        - {$ref: '#/components/parameters/Aircraft'}
        - {$ref: '#/components/parameters/LaunchAltitude'}
      responses:
        '200':
          description: A file or a zip, named in Content-Disposition; Roost-Warnings counts its warnings
          content: {'*/*': {schema: {type: string, format: binary}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/export/notes:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Exports]
      operationId: getExportNotes
      summary: What to read before using an export
      parameters:
        - {$ref: '#/components/parameters/Version'}
        - {$ref: '#/components/parameters/Stop'}
        - {$ref: '#/components/parameters/Sortie'}
        - {$ref: '#/components/parameters/Format'}
        - {$ref: '#/components/parameters/Clearance'}
        - {$ref: '#/components/parameters/Ceiling'}
        - {$ref: '#/components/parameters/Aircraft'}
        - {$ref: '#/components/parameters/LaunchAltitude'}
      responses:
        '200':
          description: The notes
          content: {application/json: {schema: {$ref: '#/components/schemas/ExportNotes'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/photos:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Photos]
      operationId: listPhotos
      summary: Every photo with its task, and the shots that each task has and wants
      responses:
        '200': {description: The photos, content: {application/json: {schema: {$ref: '#/components/schemas/Photos'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Photos]
      operationId: addPhotos
      summary: Match photos to their tasks; a file's first blocks will do, and one sent before changes nothing
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [file], properties: {file: {type: array, items: {type: string, format: binary}}}}
      responses:
        '201': {description: Committed, content: {application/json: {schema: {$ref: '#/components/schemas/PhotoIntake'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/photos/{photo}:
    parameters: [{$ref: '#/components/parameters/Mission'}, {$ref: '#/components/parameters/Photo'}]
    patch:
      tags: [Photos]
      operationId: placePhoto
      summary: Give a photo to a task, or with null to none
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [task], properties: {task: {type: [string, 'null']}}}}
      responses:
        '200': {description: The photo, content: {application/json: {schema: {$ref: '#/components/schemas/Photo'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/photos/{photo}/thumbnail:
    parameters: [{$ref: '#/components/parameters/Mission'}, {$ref: '#/components/parameters/Photo'}]
    get:
      tags: [Photos]
      operationId: getThumbnail
      summary: A photo's thumbnail
      responses:
        '200': {description: The thumbnail, content: {image/jpeg: {schema: {type: string, format: binary}}}}
        default: {$ref: '#/components/responses/Problem'}
    put:
      tags: [Photos]
      operationId: offerThumbnail
      summary: Give a JPEG as the thumbnail of a photo that has none
      requestBody:
        required: true
        content:
          multipart/form-data: {schema: {type: object, required: [file], properties: {file: {type: string, format: binary}}}}
      responses:
        '204': {description: The photo has a thumbnail}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/photos/remove:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Photos]
      operationId: removePhotos
      summary: Forget photos
      requestBody:
        required: true
        content:
          application/json: {schema: {type: object, required: [ids], properties: {ids: {$ref: '#/components/schemas/Ids'}}}}
      responses:
        '200':
          description: How many there were
          content: {application/json: {schema: {type: object, required: [removed], properties: {removed: {type: integer}}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/photos/report:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    get:
      tags: [Photos]
      operationId: getPhotoReport
      summary: Each task, when it was flown, and its photos
      responses:
        '200': {description: A row for each task, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/missions/{id}/photos/reflight:
    parameters: [{$ref: '#/components/parameters/Mission'}]
    post:
      tags: [Photos]
      operationId: planReflight
      summary: Plan the tasks that lack shots again, in this mission while it runs and else in a new one
      parameters: [{$ref: '#/components/parameters/IdempotencyKey'}]
      requestBody:
        content:
          application/json: {schema: {type: object, properties: {tasks: {$ref: '#/components/schemas/Ids'}}}}
      responses:
        '201':
          description: The mission that will fly them, and their ids there
          content:
            application/json:
              schema:
                type: object
                required: [mission, added]
                properties: {mission: {type: string, format: uuid}, added: {$ref: '#/components/schemas/Ids'}}
        default: {$ref: '#/components/responses/Problem'}
  /api/regions/{name}/terrain:
    parameters: [{$ref: '#/components/parameters/Region'}]
    get:
      tags: [Regions]
      operationId: listTerrain
      summary: A region's SRTM tiles
      responses:
        '200':
          description: The tiles
          content: {application/json: {schema: {$ref: '#/components/schemas/Terrain'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Regions]
      operationId: addTerrain
      summary: Add a .hgt tile or a GeoTIFF of heights, or a zip of them
      requestBody:
        required: true
        content:
          multipart/form-data: {schema: {type: object, required: [file], properties: {file: {type: string, format: binary}}}}
      responses:
        '201':
          description: The tiles
          content: {application/json: {schema: {$ref: '#/components/schemas/Terrain'}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/regions/{name}/terrain/{tile}:
    parameters: [{$ref: '#/components/parameters/Region'}, {name: tile, in: path, required: true, schema: {type: string}}]
    delete:
      tags: [Regions]
      operationId: removeTerrain
      summary: Remove a tile
      responses:
        '204':
          description: Removed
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
  /api/session:
    get:
      tags: [Access]
      operationId: getSession
      summary: Who the caller is
      responses:
        '200': {description: The caller, content: {application/json: {schema: {$ref: '#/components/schemas/Session'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Access]
      operationId: logIn
      summary: Log in; sets the session cookie
      security: []
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Login'}}}}
      responses:
        '200': {description: Logged in, content: {application/json: {schema: {$ref: '#/components/schemas/Session'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Access]
      operationId: logOut
      summary: Log out
      responses:
        '204': {description: Logged out}
        default: {$ref: '#/components/responses/Problem'}
  /api/me/password:
    put:
      tags: [Access]
      operationId: changePassword
      summary: Change one's own password; ends all one's sessions and starts a new one
      security: [{session: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PasswordChange'}}}}
      responses:
        '200': {description: The new session, content: {application/json: {schema: {$ref: '#/components/schemas/Session'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/me/tokens:
    get:
      tags: [Access]
      operationId: listTokens
      summary: One's own API tokens
      security: [{session: []}]
      responses:
        '200': {description: The tokens, content: {application/json: {schema: {$ref: '#/components/schemas/Tokens'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Access]
      operationId: addToken
      summary: Make an API token
      security: [{session: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewToken'}}}}
      responses:
        '201': {description: The token with its secret, content: {application/json: {schema: {$ref: '#/components/schemas/Token'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/me/tokens/{token}:
    parameters: [{name: token, in: path, required: true, schema: {type: integer}}]
    delete:
      tags: [Access]
      operationId: revokeToken
      summary: Revoke an API token
      security: [{session: []}]
      responses:
        '204': {description: Revoked}
        default: {$ref: '#/components/responses/Problem'}
  /api/accounts:
    get:
      tags: [Access]
      operationId: listAccounts
      summary: List the accounts
      responses:
        '200': {description: The accounts, content: {application/json: {schema: {$ref: '#/components/schemas/Accounts'}}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      tags: [Access]
      operationId: addAccount
      summary: Add an account; the first must be an administrator
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewAccount'}}}}
      responses:
        '201': {description: The account, content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}
        default: {$ref: '#/components/responses/Problem'}
  /api/accounts/{name}:
    parameters: [{name: name, in: path, required: true, schema: {type: string}}]
    patch:
      tags: [Access]
      operationId: updateAccount
      summary: Set an account's role or password; a new password ends its sessions
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AccountChanges'}}}}
      responses:
        '200': {description: The account, content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      tags: [Access]
      operationId: removeAccount
      summary: Remove an account with its sessions and tokens
      responses:
        '204': {description: Removed}
        default: {$ref: '#/components/responses/Problem'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: An API token}
    session:
      type: apiKey
      in: cookie
      name: roost_session
      description: >-
        Named `__Host-roost_session` at an https public address. A change also needs the session's `csrfToken` in a
        `Roost-CSRF-Token` header.
  parameters:
    Mission: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    Task: {name: task, in: path, required: true, schema: {type: string}}
    TaskInQuery:
      name: task
      in: query
      schema: {type: string}
      description: Overrides the id in the path, for the ids `.` and `..`, which no path can hold
    Drone: {name: drone, in: path, required: true, schema: {type: integer, minimum: 1}}
    Photo: {name: photo, in: path, required: true, schema: {type: string, format: uuid}}
    Place: {name: place, in: path, required: true, schema: {type: string}}
    Region: {name: name, in: path, required: true, schema: {type: string}}
    Version: {name: version, in: query, schema: {type: integer, minimum: 1}, description: The latest if absent}
    Stop: {name: stop, in: query, schema: {type: integer, minimum: 1}, description: The whole mission if absent}
    Sortie: {name: sortie, in: query, schema: {type: integer, minimum: 1}, description: Counted within the stop}
    Format: {name: format, in: query, schema: {type: string, default: qgc, enum: [qgc, wpl, litchi, dji, gpx, kml, geojson, csv]}}
    Clearance: {name: clearanceM, in: query, schema: {type: number, default: 50}, description: 'The least height above the ground, for a plan without heights'}
    Ceiling: {name: ceilingM, in: query, schema: {type: number, default: 120}, description: 'The greatest height above the ground, for a plan without heights'}
    LaunchAltitude: {name: launchAltitudeM, in: query, schema: {type: number}, description: 'With stop: its real height above the sea'}
    Aircraft: {name: aircraft, in: query, schema: {type: string, default: m3e, enum: [m3e, m3t, m3m, m3d, m3td, m30, m30t, m300, m350]}}
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      schema: {type: string, maxLength: 255}
      description: The same key and body get the first answer again, and change nothing
  responses:
    Mission: {description: The mission, content: {application/json: {schema: {$ref: '#/components/schemas/Mission'}}}}
    Task: {description: The task, content: {application/json: {schema: {$ref: '#/components/schemas/Task'}}}}
    Intake: {description: Committed, content: {application/json: {schema: {$ref: '#/components/schemas/Intake'}}}}
    Progress: {description: The field run, content: {application/json: {schema: {$ref: '#/components/schemas/Progress'}}}}
    Comparison: {description: So far, content: {application/json: {schema: {$ref: '#/components/schemas/Comparison'}}}}
    Events: {description: Server-sent events, content: {text/event-stream: {schema: {type: string}}}}
    ReusedKey:
      description: The Idempotency-Key was used for a different request
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}
    Problem:
      description: >-
        400 bad input, 401 not logged in, 403 too low a role or a foreign Host or Origin, 404 not found, 409 wrong state,
        413 too large, 415 wrong type, 429 too many requests, 503 no database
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
    Photo:
      type: object
      required: [id, name, task, doubtful, reason, placed, thumbnail]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        camera: {type: string}
        takenAt: {type: [string, 'null'], description: "By the camera's clock, without a zone"}
        at: {oneOf: [{$ref: '#/components/schemas/Position'}, {type: 'null'}]}
        problem: {type: [string, 'null'], description: Why it has no position}
        heightM: {type: [number, 'null'], description: Above the launch point}
        headingDeg: {type: [number, 'null']}
        pitchDeg: {type: [number, 'null'], description: '0 is level, and -90 straight down'}
        task: {type: [string, 'null']}
        doubtful: {type: boolean}
        reason: {type: [string, 'null'], description: 'Why it is doubtful, or has no task'}
        placed: {type: boolean, description: Whether a person chose its task}
        thumbnail: {type: boolean}
    Photos:
      type: object
      required: [items, tasks]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Photo'}}
        tasks:
          type: array
          items:
            type: object
            required: [task, state, wanted, taken, flownAt]
            properties:
              task: {type: string}
              state: {type: string, enum: [complete, lacking, planned, unwanted]}
              wanted: {type: integer}
              taken: {type: integer}
              flownAt: {type: [string, 'null'], format: date-time}
    PhotoIntake:
      type: object
      required: [added, items, skipped]
      properties:
        added: {type: integer, description: How many were new}
        items: {type: array, items: {$ref: '#/components/schemas/Photo'}, description: 'One for each photo sent, in order'}
        skipped: {type: array, items: {type: object, properties: {where: {type: string}, reason: {type: string}}}}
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
        maxWaypoints: {type: integer, minimum: 3, description: In one sortie with its launch and landing}
        flight: {$ref: '#/components/schemas/RealFlight'}
        spacingS: {type: number, default: 0, description: The least time between two launches}
    RealFlight:
      type: object
      description: Without it, sorties are planned on the level
      required: [climbMps, descentMps]
      additionalProperties: false
      properties:
        climbMps: {type: number}
        descentMps: {type: number}
        launchS: {type: number, default: 0, description: On top of the first climb}
        landS: {type: number, default: 0, description: On top of the last descent}
        brakeS: {type: number, default: 0, description: Lost in stopping for a task}
        clearanceM: {type: number, default: 50, description: The least height above the ground}
        ceilingM: {type: number, default: 120, description: The greatest height above the ground}
        maxAboveLaunchM: {type: number, description: How far above its launch point the autopilot flies}
        maxBelowLaunchM: {type: number, description: How far below it}
    Capture:
      description: The shots to take of a task
      oneOf:
        - {type: string, enum: [none, overhead, around]}
        - type: object
          required: [shots]
          additionalProperties: false
          properties:
            shots:
              type: array
              maxItems: 24
              items:
                type: object
                required: [bearingDeg, distanceM]
                additionalProperties: false
                properties:
                  bearingDeg: {type: number, description: From the task to the drone}
                  distanceM: {type: number, description: 0 is straight above}
                  aim: {type: number, default: 0.5, description: The share of the thing's height that the camera points at}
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
        heightM: {type: number, default: 0, description: How tall the thing is}
        capture: {$ref: '#/components/schemas/Capture'}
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
        heightM: {type: number, default: 0, description: How tall the thing is}
        capture: {$ref: '#/components/schemas/Capture'}
        attributes: {$ref: '#/components/schemas/Attributes'}
    TaskChanges:
      type: object
      description: Each key given replaces the task's whole value for it
      additionalProperties: false
      properties:
        at: {$ref: '#/components/schemas/Position'}
        dwellS: {type: number}
        urgent: {type: boolean}
        heightM: {type: number}
        capture: {oneOf: [{$ref: '#/components/schemas/Capture'}, {type: 'null'}], description: Null for the mission's}
        attributes: {$ref: '#/components/schemas/Attributes'}
    TaskUpload:
      type: object
      required: [file]
      properties:
        file: {type: string, format: binary}
        crs: {type: string, examples: ['EPSG:27700'], description: For coordinates that are not WGS84}
        sheet: {type: string, description: The one sheet or file of an archive to read}
        encoding: {type: string, examples: [windows-1252]}
        columns: {type: string, examples: ['{"x": "E", "y": "N", "id": ""}'], description: 'JSON naming the columns x, y, id, dwell and urgent; "" takes none'}
        swap: {type: boolean, default: false, description: Whether the coordinates stand the other way round}
        skipFar: {type: boolean, default: false, description: Leaves out tasks over 20 km outside the region}
        skipDuplicates: {type: boolean, default: false, description: Leaves out tasks at the spot of an earlier one}
        dwellS: {type: number, default: 0, description: For the tasks that give none}
    TaskPreview:
      type: object
      required: [layout, tasks, skipped, notes, doubts, looksSwapped]
      properties:
        layout:
          type: object
          properties:
            kind: {type: string}
            sheets: {$ref: '#/components/schemas/Sentences'}
            encoding: {type: [string, 'null']}
            crs: {type: [string, 'null']}
            columns: {$ref: '#/components/schemas/Sentences'}
            chosen: {type: object, additionalProperties: {type: [string, 'null']}}
        needs: {type: object, properties: {choice: {type: string, enum: [crs, columns, swap]}, detail: {type: string}}}
        tasks:
          type: array
          items:
            type: object
            required: [where, at, far, taken]
            properties:
              where: {type: string}
              id: {type: string}
              at: {$ref: '#/components/schemas/Position'}
              far: {type: boolean}
              sameAs: {type: string, description: An earlier row or a task of the mission at the same spot}
              taken: {type: boolean, description: Whether the same form sent to /tasks would add it}
        skipped: {type: array, items: {type: object, properties: {where: {type: string}, reason: {type: string}}}}
        notes: {$ref: '#/components/schemas/Sentences'}
        doubts: {type: array, items: {type: string}, description: Those of the notes that say why the tasks may be misread}
        looksSwapped: {type: boolean}
    Sentences: {type: array, items: {type: string}}
    Drawing:
      type: object
      description: A line or a polygon
      required: [spacingM]
      additionalProperties: false
      properties:
        line: {type: array, items: {$ref: '#/components/schemas/Position'}}
        polygon: {$ref: '#/components/schemas/Rings'}
        spacingM: {type: number, minimum: 1}
        dwellS: {type: number, default: 0}
    Zone:
      type: object
      required: [id, polygon]
      properties: {id: {type: string}, polygon: {$ref: '#/components/schemas/Rings'}, marginM: {type: number, default: 20}}
    NewZone:
      type: object
      description: A polygon, or a circle with at and radiusM
      additionalProperties: false
      properties:
        id: {type: string, default: Zone, description: Numbered if it is taken}
        polygon: {$ref: '#/components/schemas/Rings'}
        at: {$ref: '#/components/schemas/Position'}
        radiusM: {type: number}
        marginM: {type: number, default: 20, minimum: 1, maximum: 10000}
    ZoneUpload:
      type: object
      required: [file]
      properties:
        file: {type: string, format: binary}
        crs: {type: string}
        marginM: {type: number, default: 20}
        swap: {type: boolean, default: false, description: The two coordinates stand the other way round}
        groundM: {type: number, description: 'The highest ground flown over, for floors that are given above sea level'}
    ZonePreview:
      type: object
      required: [kind, ceilingM, zones, above, warnings, leftOut, assumed, looksSwapped, needsGround]
      properties:
        kind: {type: string}
        ceilingM: {type: number}
        zones: {type: array, items: {$ref: '#/components/schemas/Zone'}}
        above: {type: array, items: {$ref: '#/components/schemas/Zone'}}
        warnings: {$ref: '#/components/schemas/Sentences'}
        leftOut: {$ref: '#/components/schemas/Sentences'}
        assumed: {$ref: '#/components/schemas/Sentences'}
        looksSwapped: {type: boolean}
        needsGround: {type: boolean, description: Some zones bar only because the ground's height is not known}
    AddedZones:
      type: object
      required: [added, leftOut, assumed]
      properties:
        added: {$ref: '#/components/schemas/Ids'}
        leftOut: {$ref: '#/components/schemas/Sentences'}
        assumed: {$ref: '#/components/schemas/Sentences'}
    Wind:
      type: object
      required: [speedMps, fromDeg]
      properties: {speedMps: {type: number}, fromDeg: {type: number}}
    AreaKind: {type: string, enum: [built-up, aerodrome, military, prison, nature]}
    AreaChoice:
      type: object
      required: [kinds]
      properties:
        kinds: {type: array, minItems: 1, items: {$ref: '#/components/schemas/AreaKind'}}
        marginM: {type: number, minimum: 1, maximum: 10000, default: 20}
    Reach:
      type: object
      required: [at, polygons]
      properties: {at: {$ref: '#/components/schemas/Position'}, polygons: {type: array, items: {$ref: '#/components/schemas/Rings'}}}
    Profile:
      type: object
      required: [stop, sortie, drone, terrainKnown, points, tasksAlongM, warnings]
      properties:
        stop: {type: integer}
        sortie: {type: integer}
        drone: {type: integer}
        terrainKnown: {type: boolean}
        launchGroundM: {type: [number, 'null'], description: Above the sea}
        leastAboveGroundM: {type: [number, 'null']}
        mostAboveGroundM: {type: [number, 'null']}
        points:
          type: array
          description: Heights are above the launch point; unknown ground is null
          items: {type: object, properties: {alongM: {type: number}, heightM: {type: number}, groundM: {type: [number, 'null']}}}
        tasksAlongM: {type: array, items: {type: number}}
        warnings: {$ref: '#/components/schemas/Sentences'}
    Launches:
      type: object
      required: [stop, pads, launchOrder, sorties]
      properties:
        stop: {type: integer}
        pads:
          type: array
          description: Of the drones that fly here. In a plan without heights all are at the stop
          items:
            type: object
            required: [drone, at, distanceM, where]
            properties:
              drone: {type: integer}
              at: {$ref: '#/components/schemas/Position'}
              distanceM: {type: number}
              where: {type: string, description: 'Such as "10 m back along the road"'}
        launchOrder: {type: array, items: {type: integer}, description: The drones in the order of their first launches}
        sorties:
          type: array
          description: In the order of their launches
          items:
            type: object
            required: [sortie, drone, launchS, file, fingerprint]
            properties:
              sortie: {type: integer}
              drone: {type: integer}
              launchS: {type: number}
              file: {type: string}
              fingerprint: {type: string, description: Differs when the file must be loaded again}
    PlanNote:
      type: object
      required: [cause, text, sorties]
      properties:
        cause:
          type: string
          description: >-
            under-clearance, too-tall, over-battery, into-reserve, over-ceiling, terrain-unknown, height-range,
            hidden, separation, shared-pad, shots-barred or too-many-points; more may be added
        text: {type: string}
        sorties:
          type: array
          items:
            type: object
            required: [stop, sortie, drone, detail]
            properties: {stop: {type: integer}, sortie: {type: integer}, drone: {type: integer}, detail: {type: string}}
    ExportNotes:
      type: object
      required: [name, files, warnings, advice]
      properties:
        name: {type: string}
        files: {type: integer}
        warnings: {$ref: '#/components/schemas/Sentences'}
        advice: {$ref: '#/components/schemas/Sentences'}
    Terrain:
      type: object
      required: [tiles, missing]
      properties: {tiles: {$ref: '#/components/schemas/Ids'}, missing: {$ref: '#/components/schemas/Ids'}}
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
        capture: {$ref: '#/components/schemas/Capture'}
        parking: {type: array, items: {$ref: '#/components/schemas/Parking'}, description: Generated if absent}
        addedParking: {type: array, items: {$ref: '#/components/schemas/Parking'}}
        noParking: {type: array, items: {$ref: '#/components/schemas/NoParking'}}
        tasks: {type: array, items: {$ref: '#/components/schemas/Task'}}
        noFly: {type: array, items: {$ref: '#/components/schemas/Zone'}}
        wind: {$ref: '#/components/schemas/Wind'}
    Mission:
      type: object
      required:
        [id, name, status, region, crs, base, fleet, reachM, createdAt, updatedAt, taskCount, revision, planning, plan]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        status: {type: string, enum: [draft, running, paused, completed, aborted]}
        region: {type: [string, 'null'], description: Null where the truck drives straight}
        crs: {type: string, enum: [wgs84, plane]}
        base: {$ref: '#/components/schemas/Position'}
        fleet: {$ref: '#/components/schemas/Fleet'}
        capture: {$ref: '#/components/schemas/Capture'}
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
        thresholdS: {type: number, description: The saving that it takes to change stops which a change does not touch}
        lockedParking: {$ref: '#/components/schemas/Ids'}
        run: {oneOf: [{$ref: '#/components/schemas/Run'}, {type: 'null'}]}
    MissionChanges:
      type: object
      additionalProperties: false
      properties:
        name: {type: string}
        fleet: {$ref: '#/components/schemas/Fleet'}
        capture: {$ref: '#/components/schemas/Capture'}
        thresholdS: {type: number, minimum: 0}
        diversions: {type: boolean, description: In a field run}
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
        cause: {type: string, enum: [change, search, report, end]}
        fromS: {type: number, description: The mission time at which it took over}
        urgencyCostS: {type: number, description: What serving the urgent tasks first adds to the finish}
        warnings:
          type: array
          description: Breaches of the present rules by the drones in the air, and by the parked truck of a field run
          items:
            type: object
            properties:
              kind: {type: string, enum: [battery, reserve, no-fly-zone, radius, task-moved, task-cancelled, grounded, no-parking]}
              drone: {type: integer, description: 0 is the truck}
              untilS: {type: number, description: When the plan has the drone land or the truck leave}
              detail: {type: string}
        changes:
          type: object
          description: From the version before
          required: [finishS, stops, dropped, reordered]
          properties:
            finishS: {type: number}
            stops: {type: array, items: {type: integer}, description: Those that are new or have other sorties; from 1}
            dropped:
              type: array
              items: {type: object, properties: {parking: {type: string}, at: {$ref: '#/components/schemas/Position'}}}
            reordered: {type: boolean}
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
            properties:
              at: {$ref: '#/components/schemas/Position'}
              atS: {type: number}
              task: {type: string}
              heightM: {type: number, description: Above the launch point; in real flight}
              brakeS: {type: number, description: The last seconds before atS that are lost in stopping here}
              holdS: {type: number, description: How long the drone stays; by default the task's dwell}
    Run:
      type: object
      required: [mode, startedAt, endedAt, startVersion, diversions, speed, nowS, ticking, limitS, out, losses]
      properties:
        mode: {type: string, enum: [rehearsal, field]}
        startedAt: {type: string, format: date-time}
        endedAt: {type: [string, 'null'], format: date-time}
        startVersion: {type: integer, description: The plan that it set out with}
        diversions: {type: boolean}
        speed: {type: number}
        nowS: {type: number, description: The mission time of this answer}
        ticking: {type: boolean}
        limitS: {type: [number, 'null'], description: Where a rehearsal's clock will wait}
        out:
          type: array
          items:
            type: object
            properties: {drone: {type: integer}, state: {type: string, enum: [grounded, lost]}, sinceS: {type: number}}
        losses:
          type: array
          items:
            type: object
            properties: {drone: {type: integer}, atS: {type: number}, at: {$ref: '#/components/schemas/Position'}}
    NewReport:
      type: object
      required: [type, stop]
      additionalProperties: false
      properties:
        id: {type: string, pattern: '^[\w-]{1,100}$', description: Makes it safe to send again}
        type: {type: string, enum: [arrived, launched, landed, departed]}
        stop: {type: integer, description: From 1; 0 is the base}
        drone: {type: integer}
        sortie: {type: integer, default: 1, description: Which of the drone's sorties at that stop}
        missed: {$ref: '#/components/schemas/Ids'}
        version: {type: integer, description: The plan that the numbers refer to}
        time: {type: string, format: date-time, description: By the sender's clock; kept between the start and now}
        sentAt: {type: string, format: date-time, description: What that clock read at sending; corrects the time}
        atS: {type: number, description: 'Mission seconds. Up to 300 ahead of the clock counts as now, and more is refused'}
    Report:
      type: object
      required: [id, type, stop, atS, plannedS, actor, undone]
      properties:
        id: {type: string}
        type: {type: string}
        stop: {type: integer}
        drone: {type: integer}
        sortie: {type: integer}
        missed: {$ref: '#/components/schemas/Ids'}
        atS: {type: number}
        plannedS: {type: number, description: When the plan in the crew's hand expected it}
        actor: {type: string}
        undone: {type: boolean}
    Reading:
      type: object
      properties:
        drone: {type: integer, default: 0, description: 0 is the truck}
        at: {oneOf: [{$ref: '#/components/schemas/Position'}, {type: 'null'}]}
        battery: {type: [number, 'null'], minimum: 0, maximum: 1}
        time: {type: string, format: date-time, writeOnly: true}
        sentAt: {type: string, format: date-time, writeOnly: true, description: As in a report}
        atS: {type: number, description: 'in an answer, when the vehicle was last heard from'}
        positionAtS: {type: [number, 'null'], readOnly: true, description: when it was at `at`}
        batteryAtS: {type: [number, 'null'], readOnly: true, description: when it had that battery}
    LoggedFlights:
      type: object
      required: [flights, offer]
      properties:
        logs:
          type: array
          description: Only in the answer to an upload
          items:
            type: object
            properties:
              log: {type: string}
              format: {type: string, enum: [tlog, dji, airdata, litchi, csv, gpx]}
              positions: {type: integer}
              spanS: {type: number}
              flights: {type: integer}
              added: {type: integer, description: How many of its flights were new}
              notes: {$ref: '#/components/schemas/Sentences'}
        flights: {type: array, items: {$ref: '#/components/schemas/LoggedFlight'}}
        offer:
          type: [object, 'null']
          description: Figures that fit the flights better. Nothing changes until the fleet is sent with PATCH
          properties:
            flights: {type: integer}
            plannedS: {type: number}
            flownS: {type: number}
            fleet: {$ref: '#/components/schemas/Fleet'}
    LoggedFlight:
      type: object
      required: [id, log, airborneS, whole, visited, track, planned]
      properties:
        id: {type: string}
        log: {type: string, description: The file's name}
        systemId: {type: [integer, 'null']}
        launchedAt: {type: [string, 'null'], format: date-time}
        airborneS: {type: number}
        whole: {type: boolean, description: Whether the log has the launch and the landing}
        visited: {$ref: '#/components/schemas/Ids'}
        track: {type: array, items: {$ref: '#/components/schemas/Position'}}
        planned:
          type: [object, 'null']
          description: The sortie that it followed
          properties:
            version: {type: integer}
            stop: {type: integer}
            drone: {type: integer}
            sortie: {type: integer, description: Of that drone at that stop}
            airborneS: {type: number}
            missed: {$ref: '#/components/schemas/Ids'}
            path: {type: array, items: {$ref: '#/components/schemas/Position'}}
        figures:
          type: [object, 'null']
          description: What it shows of the fleet; speedMps, climbMps, descentMps, launchS, landS and brakeS
          additionalProperties: {type: number}
    Flight:
      type: object
      properties:
        stop: {type: integer}
        sortie: {type: integer}
        of: {type: integer}
        launchS: {type: number}
        landingS: {type: number}
        tasks: {$ref: '#/components/schemas/Ids'}
        replaced: {type: boolean, description: It was launched by an earlier plan after a later one had replaced it}
    Progress:
      type: object
      required: [version, nowS, status, truck, drones, visited, reports, telemetry]
      properties:
        version: {type: integer}
        nowS: {type: number}
        status: {type: string}
        truck:
          type: object
          properties:
            state: {type: string, enum: [driving, parked, home]}
            stop: {type: integer, description: Where it is or is bound for; 0 is the base}
            stops: {type: integer}
            parking: {type: [string, 'null']}
            at: {$ref: '#/components/schemas/Position'}
            arriveS: {type: number}
            departS: {type: [number, 'null']}
        drones:
          type: array
          items:
            type: object
            properties:
              drone: {type: integer}
              state: {type: string, enum: [ready, flying, done, grounded, lost]}
              sortie: {oneOf: [{$ref: '#/components/schemas/Flight'}, {type: 'null'}]}
        visited: {$ref: '#/components/schemas/Ids'}
        reports: {type: array, items: {$ref: '#/components/schemas/Report'}}
        telemetry: {type: array, items: {$ref: '#/components/schemas/Reading'}}
        report: {$ref: '#/components/schemas/Report'}
    Comparison:
      type: object
      required: [state, revision, done, of, strategies, drones]
      properties:
        state: {type: string, enum: [working, done, failed]}
        detail: {type: string}
        revision: {type: integer}
        done: {type: integer}
        of: {type: integer}
        strategies: {type: array, items: {$ref: '#/components/schemas/ComparedPlan'}}
        drones: {type: array, items: {$ref: '#/components/schemas/ComparedPlan'}}
    ComparedPlan:
      type: object
      properties:
        strategy: {type: string}
        drones: {type: integer}
        totalS: {type: number}
        truckM: {type: number}
        droneM: {type: number}
        stops: {type: integer}
        sorties: {type: integer}
        unserved: {type: integer}
    LogPage:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items:
            type: object
            required: [id, at, missionS, actor, name, data]
            properties:
              id: {type: integer}
              at: {type: string, format: date-time}
              missionS: {type: [number, 'null']}
              actor: {type: string}
              name: {type: string}
              data: {type: object, additionalProperties: true}
        next: {type: [integer, 'null'], description: The next page's `after`; newest first its `before`}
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
    Role: {type: string, enum: [viewer, operator, administrator]}
    Password: {type: string, format: password, minLength: 10, description: At most 72 bytes of UTF-8}
    Login:
      type: object
      required: [name, password]
      properties:
        name: {type: string}
        password: {type: string, format: password}
    Session:
      type: object
      required: [name, role, csrfToken]
      properties:
        name: {type: [string, 'null'], description: Null on an open server}
        role: {$ref: '#/components/schemas/Role'}
        csrfToken: {type: [string, 'null'], description: Null without a session}
    PasswordChange:
      type: object
      required: [currentPassword, newPassword]
      properties:
        currentPassword: {type: string, format: password}
        newPassword: {$ref: '#/components/schemas/Password'}
    NewAccount:
      type: object
      required: [name, role, password]
      properties:
        name: {type: string, maxLength: 64}
        role: {$ref: '#/components/schemas/Role'}
        password: {$ref: '#/components/schemas/Password'}
    AccountChanges:
      type: object
      properties:
        role: {$ref: '#/components/schemas/Role'}
        password: {$ref: '#/components/schemas/Password'}
    Account:
      type: object
      required: [name, role, singleSignOn, createdAt, lastLoginAt]
      properties:
        name: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        singleSignOn: {type: boolean}
        createdAt: {type: string, format: date-time}
        lastLoginAt: {type: [string, 'null'], format: date-time}
    Accounts:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Account'}}
    NewToken:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 100}
        role: {$ref: '#/components/schemas/Role'}
        days: {type: integer, minimum: 1, maximum: 3650, description: Without it the token lasts until it is revoked}
    Token:
      type: object
      required: [id, account, name, role, createdAt, expiresAt, lastUsedAt]
      properties:
        id: {type: integer}
        account: {type: string}
        name: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        createdAt: {type: string, format: date-time}
        expiresAt: {type: [string, 'null'], format: date-time}
        lastUsedAt: {type: [string, 'null'], format: date-time}
        secret: {type: string, description: Only in the answer that makes the token}
    Tokens:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Token'}}
