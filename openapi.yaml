openapi: 3.1.0
info:
  title: phipack
  description: A packing service for boxes with tolerances, cartons, trucks, spheres and polyhedra
  license:
    name: MIT
    identifier: MIT
  version: 0.2.0
paths:
  /healthz:
    get:
      tags:
      - Health
      summary: Check liveness
      operationId: check_liveness
      responses:
        '200':
          description: The process answers.
          content:
            text/plain:
              schema:
                type: string
  /metrics:
    get:
      tags:
      - Health
      summary: Read the metrics
      description: While the database is down, `phipack_database_up` is 0 and the queue's gauges keep their last values.
      operationId: read_metrics
      responses:
        '200':
          description: The metrics, in Prometheus's text format.
          content:
            text/plain:
              schema:
                type: string
  /readyz:
    get:
      tags:
      - Health
      summary: Check readiness
      operationId: check_readiness
      responses:
        '200':
          description: The database answers.
          content:
            text/plain:
              schema:
                type: string
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/import:
    post:
      tags:
      - Jobs
      summary: Read a job and its files
      description: |-
        Takes what `POST /v1/jobs` takes, and gives the job as plain JSON, with `list_warnings` and `list_readings`. Nothing
        is solved or stored. Where a list is refused for its content, the problem has `list_readings` too.
      operationId: import_job
      parameters:
      - name: container
        in: query
        description: For a list that comes without a job. It and its companions are those of `POST /v1/jobs`.
        required: false
        schema:
          type: string
      - name: objective
        in: query
        required: false
        schema:
          type: string
      - name: time_limit_s
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: max_weight
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: max_height
        in: query
        required: false
        schema:
          type: number
          format: double
      - name: length_unit
        in: query
        required: false
        schema:
          type: string
      - name: weight_unit
        in: query
        required: false
        schema:
          type: string
      - name: name
        in: query
        required: false
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JobRequest'
          application/octet-stream:
            schema:
              $ref: '#/components/schemas/ListFile'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/JobForm'
        required: true
      responses:
        '200':
          description: The job, ready to be submitted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobRequest'
        '400':
          description: The body or a parameter is unreadable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The job is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed otherwise than by gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The job or a list is invalid.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/jobs:
    get:
      tags:
      - Jobs
      summary: List jobs
      operationId: list_jobs
      parameters:
      - name: status
        in: query
        description: Only jobs with this status.
        required: false
        schema:
          $ref: '#/components/schemas/Status'
      - name: name
        in: query
        description: Only jobs whose name holds this text, in any case. No character is a wildcard.
        required: false
        schema:
          type: string
      - name: limit
        in: query
        description: Jobs per page; 50 if omitted.
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
      - name: cursor
        in: query
        description: The `next_cursor` of the page before.
        required: false
        schema:
          type: string
      responses:
        '200':
          description: A page of jobs, newest first.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobPage'
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
    post:
      tags:
      - Jobs
      summary: Submit a job
      description: |-
        Validates the job and stores it durably. The body is JSON, in UTF-8 or UTF-16, whatever its content type says; or a
        form with packing lists and meshes; or, with the `container` parameter, a bare packing list, as `text/csv` or any
        other type.
      operationId: submit_job
      parameters:
      - name: wait
        in: query
        description: Hold the reply for up to so many seconds, until the job ends.
        required: false
        schema:
          type: number
          format: double
          maximum: 86400
          minimum: 0
      - name: container
        in: query
        description: 'For a list that comes without a job: a preset such as `40hc`, or sides as in `1200x800x`, of which an empty one is free.'
        required: false
        schema:
          type: string
      - name: objective
        in: query
        description: 'With `container`: the job''s objective.'
        required: false
        schema:
          type: string
      - name: time_limit_s
        in: query
        description: 'With `container`: the search''s time limit.'
        required: false
        schema:
          type: number
          format: double
      - name: max_weight
        in: query
        description: 'With `container`: its payload.'
        required: false
        schema:
          type: number
          format: double
      - name: max_height
        in: query
        description: 'With a preset as `container`: its last side.'
        required: false
        schema:
          type: number
          format: double
      - name: length_unit
        in: query
        description: 'With `container`: its unit. Default `mm`.'
        required: false
        schema:
          type: string
      - name: weight_unit
        in: query
        description: 'With `container`: the job''s. Default `kg`.'
        required: false
        schema:
          type: string
      - name: name
        in: query
        description: 'With `container`: the job''s name.'
        required: false
        schema:
          type: string
      - name: Prefer
        in: header
        description: '`wait=S` does the same as `?wait=S`.'
        required: false
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: Sending the same key and body again returns the first job, for as long as it is kept.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JobRequest'
          application/octet-stream:
            schema:
              $ref: '#/components/schemas/ListFile'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/JobForm'
        required: true
      responses:
        '200':
          description: The job ended within the wait. If it succeeded, it carries `result`.
          headers:
            Location:
              schema:
                type: string
              description: The job's path.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '202':
          description: The job is stored, and will not be lost.
          headers:
            Location:
              schema:
                type: string
              description: The job's path.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          description: The body, a parameter or a header is unreadable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The job is past a size limit, or too large for the service's memory.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed otherwise than by gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The job is invalid, or its key was used with another body.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The caller has as many queued jobs, or stores as much, as it may.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/jobs/{id}:
    get:
      tags:
      - Jobs
      summary: Read a job
      operationId: get_job
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: wait
        in: query
        description: Hold the reply for up to so many seconds, until the job ends.
        required: false
        schema:
          type: number
          format: double
          maximum: 86400
          minimum: 0
      - name: Prefer
        in: header
        description: '`wait=S` does the same as `?wait=S`.'
        required: false
        schema:
          type: string
      responses:
        '200':
          description: The job. After a wait, one that succeeded carries `result`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No job of the caller's has this id.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
    delete:
      tags:
      - Jobs
      summary: Delete a job
      description: Stops the job, and removes it with its request, its result and its idempotency key.
      operationId: delete_job
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '204':
          description: The job is gone.
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No job of the caller's has this id.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/jobs/{id}/cancel:
    post:
      tags:
      - Jobs
      summary: Cancel a job
      description: Stops the job and keeps its best result so far. A job that has already ended stays as it is.
      operationId: cancel_job
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The job has ended.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '202':
          description: The cancel is stored, and the job has yet to end.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No job of the caller's has this id.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/jobs/{id}/events:
    get:
      tags:
      - Jobs
      summary: Follow a job
      description: |-
        Server-sent events with rising ids. The data is JSON: a `Job` for `status` and `done`, a `Progress` for `progress`,
        and the whole front, an array of `Height`, for `pareto`. The stream opens with the latest event of each kind, or
        with those after `Last-Event-ID`, and closes after `done`.
      operationId: stream_events
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: Last-Event-ID
        in: header
        description: The id of the last event received.
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
      responses:
        '200':
          description: The events, each with its `id`, `event` and `data` lines.
          content:
            text/event-stream:
              schema:
                type: string
        '204':
          description: The client has already received `done`.
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No job of the caller's has this id.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/jobs/{id}/extend:
    post:
      tags:
      - Jobs
      summary: Search longer
      description: |-
        Makes a new job that starts from this one's result and front, and never reports a worse one. It is the same job but
        for its `search`. Of that, an omitted `threads`, `method` or `arrange` is this job's, and an omitted `seed` is this
        job's plus 1.
      operationId: extend_job
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: wait
        in: query
        description: Hold the reply for up to so many seconds, until the new job ends.
        required: false
        schema:
          type: number
          format: double
          maximum: 86400
          minimum: 0
      - name: Prefer
        in: header
        description: '`wait=S` does the same as `?wait=S`.'
        required: false
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        description: Sending the same key and body to the same job again returns the first extension.
        required: false
        schema:
          type: string
          maxLength: 255
          minLength: 1
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Search'
      responses:
        '200':
          description: The new job ended within the wait. If it succeeded, it carries `result`.
          headers:
            Location:
              schema:
                type: string
              description: The new job's path.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '202':
          description: The new job is stored, and will not be lost.
          headers:
            Location:
              schema:
                type: string
              description: The new job's path.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          description: The body, a parameter or a header is unreadable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No job of the caller's has this id.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job is still queued or running.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed otherwise than by gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The search is invalid, or its key was used for something else.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '429':
          description: The caller has as many queued jobs, or stores as much, as it may.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/jobs/{id}/request:
    get:
      tags:
      - Jobs
      summary: Read a job's request
      operationId: get_request
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      responses:
        '200':
          description: The job as submitted, ready to post again.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobRequest'
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No job of the caller's has this id.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/jobs/{id}/result:
    get:
      tags:
      - Jobs
      summary: Read a job's result
      description: The final result, or the best so far while the job runs.
      operationId: get_result
      parameters:
      - name: id
        in: path
        description: The job's id.
        required: true
        schema:
          type: string
          format: uuid
      - name: layouts
        in: query
        description: '`all` gives every point of the front its own `solution`.'
        required: false
        schema:
          type: string
          enum:
          - all
      - name: max_h
        in: query
        description: Make `solution` the point of least `nu_h` whose `h` is at most this.
        required: false
        schema:
          type: number
          format: double
      - name: max_height
        in: query
        description: Make `solution` the point of least `nu_h` whose `h + nu_h` is at most this. Not with `max_h`.
        required: false
        schema:
          type: number
          format: double
      - name: max_nu_h
        in: query
        description: Make `solution` the lowest point whose `nu_h` is at most this. With `max_h` or `max_height`, the lowest that keeps both limits.
        required: false
        schema:
          type: number
          format: double
          minimum: 0
      - name: format
        in: query
        description: '`json` (the default), the loading list as `csv` or `csv-semicolon`, the printed plan as `pdf`, a drawing as `svg`, or a 3D model as `glb`, `stl` or `3mf`. With several containers, `3mf` is a zip that has a build for each.'
        required: false
        schema:
          type: string
          enum:
          - json
          - csv
          - csv-semicolon
          - pdf
          - svg
          - glb
          - stl
          - 3mf
      - name: paper
        in: query
        description: 'With `format=pdf`: `a4` (the default) or `letter`.'
        required: false
        schema:
          type: string
          enum:
          - a4
          - letter
      responses:
        '200':
          description: The result, in the format asked for.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResult'
            text/csv:
              schema:
                type: string
            image/svg+xml:
              schema:
                type: string
            application/pdf:
              schema:
                $ref: '#/components/schemas/PlanFile'
            model/gltf-binary:
              schema:
                $ref: '#/components/schemas/ModelFile'
            model/stl:
              schema:
                $ref: '#/components/schemas/ModelFile'
            model/3mf:
              schema:
                $ref: '#/components/schemas/ModelFile'
            application/zip:
              schema:
                $ref: '#/components/schemas/ModelFile'
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '404':
          description: No job of the caller's has this id.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '409':
          description: The job has no layout, or none yet.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The service has too little memory to give this result in this format.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: No point of the front is within the limits, or the layout does not suit the format.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: The database is not available.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/presets:
    get:
      tags:
      - Jobs
      summary: List the presets
      description: Standard containers, trailers and pallets, in mm and kg, with the source of each.
      operationId: list_presets
      responses:
        '200':
          description: Every preset.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PresetList'
        '400':
          description: A parameter or a header is unknown or malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
  /v1/verify:
    post:
      tags:
      - Verification
      summary: Verify a solution
      description: Checks a solution, from any source, against its job. Nothing is stored.
      operationId: verify_solution
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VerifyRequest'
        required: true
      responses:
        '200':
          description: Whether the solution is valid, and if not, why.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verdict'
        '400':
          description: The body is unreadable.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '401':
          description: The server has API keys, and none of them was sent.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '403':
          description: The request comes from another site's page, or names a host that is not allowed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '408':
          description: The body came too slowly.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '413':
          description: The body is past a size limit.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '415':
          description: The body is compressed otherwise than by gzip.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '422':
          description: The job is invalid, or the solution is malformed.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
      security:
      - key: []
      - {}
components:
  schemas:
    Axle:
      type: object
      description: One of a vehicle's two supports.
      required:
      - at
      - max_load
      properties:
        at:
          type: number
          format: double
          description: Along the first axis, from the container's front wall. It may lie outside the container.
        max_load:
          type: number
          format: double
          description: It holds for the whole load, and after each stop has left.
          minimum: 0
        min_load:
          type:
          - number
          - 'null'
          format: double
          description: 'It holds for the whole load. Below 0, the cargo may lift the axle by so much. Default: any.'
    Balance:
      type: object
      description: Keeps each load's centre of mass near the container's centre. Needs weights.
      required:
      - within
      properties:
        within:
          type: array
          items:
            type:
            - number
            - 'null'
            format: double
          description: How far it may be off, per axis. Null leaves an axis free.
          maxItems: 8
          minItems: 1
        offset:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: 'Moves the target away from the centre. Default: zeros.'
          maxItems: 8
          minItems: 1
    ColumnReading:
      type: object
      description: How one column was read.
      required:
      - key
      - letter
      - heading
      - samples
      properties:
        key:
          type: string
          description: 'What names this column alone in `list.columns`: its heading, or else its place.'
        letter:
          type: string
          description: As a spreadsheet names it.
        heading:
          type: string
          description: Empty if it has none.
        meaning:
          type:
          - string
          - 'null'
          description: Null if it was not read.
        unit:
          type:
          - string
          - 'null'
          description: Of its numbers that have no unit of their own. Null if they are in the job's unit, or each row names one.
        samples:
          type: array
          items:
            type: string
          description: Its first few cells.
    Constraints:
      type: object
      description: Rules that hold for every load.
      properties:
        clearance:
          type:
          - number
          - 'null'
          format: double
          description: The least distance between spheres or polyhedra, or horizontally between the slots of boxes. Default 0.
          minimum: 0
        wall_clearance:
          type:
          - number
          - 'null'
          format: double
          description: The least distance to every wall for spheres and polyhedra, or horizontally for the slots of boxes. Default 0.
          minimum: 0
        pair_clearances:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/PairClearance'
          description: 'For spheres and polyhedra: overrides `clearance` between the pieces of two items.'
          maxItems: 100000
        min_support:
          type:
          - number
          - 'null'
          format: double
          description: |-
            The least share of a box's base that rests on the floor or on boxes. Default: 0.5 in three dimensions, which
            is given up with a warning only if `min_height` or `min_volume` finds no layout with it. Otherwise 0, with a
            warning if a box then has less than half.
          maximum: 1
          minimum: 0
        level_within:
          type:
          - number
          - 'null'
          format: double
          description: |-
            For boxes in three dimensions: a top that lies at most this far below a box's base bears it too, since
            cardboard gives. At each point only the highest top does. Default 0.
          minimum: 0
        stable:
          type:
          - boolean
          - 'null'
          description: |-
            For boxes in three dimensions: no box can tip, at any step of loading and whatever the weights. Default: `true`
            unless `min_support` is 0. The default is given up, with a warning, only if `min_height` or `min_volume` finds
            no layout with it.
        reach:
          type:
          - number
          - 'null'
          format: double
          description: |-
            For boxes in three dimensions, with stops: no piece of a later stop in a piece's lane (overlapping it across the
            width) ends more than this nearer to the door than it does. Default: any.
          minimum: 0
        max_weight_ratio:
          type:
          - number
          - 'null'
          format: double
          description: 'For boxes in three dimensions: none is borne by one that it outweighs more than so many times. Default: any.'
          exclusiveMinimum: 0
        balance:
          oneOf:
          - $ref: '#/components/schemas/Balance'
          - type: 'null'
        limits:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Limit'
          description: Each holds in every container.
          maxItems: 32
        apart:
          type:
          - array
          - 'null'
          items:
            type: array
            items:
              type: string
          description: Pairs of tags that never share a container.
          maxItems: 256
        together:
          type:
          - array
          - 'null'
          items:
            type: string
          description: Tags. All pieces with one of them share one container, or all stay behind.
          maxItems: 256
        separable:
          type:
          - boolean
          - 'null'
          description: |-
            For polyhedra, round items and boxes among them: the pieces can be taken out one by one in the reverse order of
            `placements`, each along its `exit`, without meeting one that remains. Walls do not count. Default `false`.
    Container:
      type: object
      description: A kind of container.
      properties:
        id:
          type:
          - string
          - 'null'
          description: 'Unique in the job. Default: its index, as text.'
          maxLength: 256
          minLength: 1
        preset:
          type:
          - string
          - 'null'
          description: |-
            Fills in `size`, `door`, `max_weight`, `tare` and an inner `deck` from `GET /v1/presets`, in the job's `units`,
            or else in mm and kg. Fields given beside it win.
          example: 40hc
        max_height:
          type:
          - number
          - 'null'
          format: double
          description: 'Beside a preset: its last side, such as a pallet''s greatest load height.'
          exclusiveMinimum: 0
        shape:
          oneOf:
          - $ref: '#/components/schemas/ContainerShape'
          - type: 'null'
        size:
          type:
          - array
          - 'null'
          items:
            type:
            - number
            - 'null'
            format: double
          description: |-
            A box's inner sides. The last is vertical, and a null one is free. Under `min_height` a last side caps the
            height.
          maxItems: 8
          minItems: 1
        radius:
          type:
          - number
          - 'null'
          format: double
          description: Of a cylinder, a sphere or a lens. Null is free.
          exclusiveMinimum: 0
        length:
          type:
          - number
          - 'null'
          format: double
          description: With `width` and `height`, in place of `size`. Null is free.
          exclusiveMinimum: 0
        width:
          type:
          - number
          - 'null'
          format: double
          description: See `length`.
          exclusiveMinimum: 0
        height:
          type:
          - number
          - 'null'
          format: double
          description: Of a cylinder, or of a box with `length` and `width`. Null is free.
          exclusiveMinimum: 0
        semi_axes:
          type:
          - array
          - 'null'
          items:
            type:
            - number
            - 'null'
            format: double
          description: |-
            Of an ellipsoid. A null one is free. Around ellipsoids it keeps their proportions: give those with `scalable`, or
            three nulls.
          maxItems: 3
          minItems: 3
        offset:
          type:
          - number
          - 'null'
          format: double
          description: 'Of a lens: less than its radius. Null is free.'
          minimum: 0
        vertices:
          type:
          - array
          - 'null'
          items:
            type: array
            items:
              type: number
              format: double
          description: |-
            Of a polyhedron, which is their hull and has the origin inside. It is `scalable` unless the objective is
            `min_cost` or `max_load`.
          maxItems: 200000
          minItems: 4
        tolerance:
          oneOf:
          - $ref: '#/components/schemas/Tolerance'
            description: 'For boxes in a box: size − tolerance is usable. Ignored on a null side.'
          - type: 'null'
        scalable:
          type:
          - boolean
          - 'null'
          description: 'With `min_volume`: keep the proportions of the measures, and find the least scale. Default `false`.'
        cost:
          type:
          - number
          - 'null'
          format: double
          description: Of one container. Default 1, or with `rates` 0.
          minimum: 0
        count:
          type:
          - integer
          - 'null'
          format: int32
          description: 'How many are in stock. Default: unlimited for `min_cost`, and otherwise 1.'
          minimum: 1
        max_weight:
          type:
          - number
          - 'null'
          format: double
          description: 'The payload. Default: any.'
          exclusiveMinimum: 0
        axles:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Axle'
          description: |-
            For boxes in three dimensions: two supports along the first axis, such as a kingpin and an axle group. Their
            loads are the cargo's alone, by the lever rule. Default: none.
          maxItems: 2
          minItems: 2
        door:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: |-
            For boxes in three dimensions: `[width, height]`. Each piece passes it standing as it is placed, at its largest
            size, turned about the vertical if need be. Default: any piece passes.
          maxItems: 2
          minItems: 2
        overhang:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: |-
            For boxes in three dimensions: `[x, y]`. Slots may pass each edge by so much, along a side that is fixed. Only
            the floor itself bears. Default: zeros.
          maxItems: 2
          minItems: 2
        obstacles:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Obstacle'
          description: |-
            For boxes in three dimensions: wheel arches, a cooling unit, an aisle, cargo already aboard. The container's
            sides must be fixed, except its height. Default: none.
          maxItems: 256
        tare:
          type:
          - number
          - 'null'
          format: double
          description: Its own weight, which counts for `gross_weight` and `rates`, but not against `max_weight`. Default 0.
          minimum: 0
        outer_size:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: 'Its outer sides, from which `rates` take the dimensional weight. Default: its `size`.'
          maxItems: 8
          minItems: 1
        rates:
          oneOf:
          - $ref: '#/components/schemas/Rates'
          - type: 'null'
        max_pieces:
          type:
          - integer
          - 'null'
          format: int32
          description: 'The most pieces in it. Default: any.'
          maximum: 1000000
          minimum: 1
        deck:
          type:
          - number
          - 'null'
          format: double
          description: 'Only in `inner`: a pallet''s own height, which is no part of `size`. Default 0.'
          minimum: 0
        stackable:
          type:
          - boolean
          - 'null'
          description: |-
            Only in `inner`: whether anything may lie above it. A pallet must also have a level top, and no piece with a
            rule on what it carries. Default: `true` with an `outer_size`, and `false` for a pallet.
        max_top_load:
          type:
          - number
          - 'null'
          format: double
          description: 'Only in `inner`: the most weight that it carries when packed, directly or not. Default: any.'
          minimum: 0
    ContainerShape:
      type: string
      description: |-
        A `box` (the default) reaches from the origin to its `size`. A `cylinder` stands around the last axis, from 0 up. A
        `sphere` and an `ellipsoid` are centred on the origin. A `lens` is what two balls at (±`offset`, 0, 0) share. A
        `polyhedron` is scaled about the origin.
      enum:
      - box
      - cylinder
      - sphere
      - ellipsoid
      - lens
      - polyhedron
    Cover:
      type: object
      description: The convex parts that stood for an item in the search. They contain its true shape.
      required:
      - item
      - parts
      - added_volume_share
      properties:
        item:
          type: string
        parts:
          type: integer
          minimum: 0
        added_volume_share:
          type: number
          format: double
          description: The volume that the parts add, over the item's own. For an open mesh, over that of its hull.
    Fault:
      type: object
      description: One thing that is wrong.
      required:
      - pointer
      - code
      - detail
      properties:
        pointer:
          type: string
          description: A JSON pointer to the cause. Empty for the document as a whole.
        code:
          type: string
          description: The kind of fault, for programs.
        detail:
          type: string
          description: What is wrong and what to do, for people.
        file:
          type: string
          description: The name of the uploaded file that has the fault.
        row:
          type: integer
          format: int32
          description: In a packing list, the row as a spreadsheet numbers it.
          minimum: 0
        column:
          type: string
          description: In a packing list, the column's heading.
    FrontPoint:
      type: object
      description: A height and its error, of which no layout found improves one without worsening the other.
      required:
      - h
      - nu_h
      properties:
        h:
          type: number
          format: double
        nu_h:
          type: number
          format: double
        solution:
          oneOf:
          - $ref: '#/components/schemas/Solution'
            description: Only with `layouts=all`.
          - type: 'null'
    Height:
      type: object
      description: 'A point of the front: the load''s true height lies within `h` ± `nu_h`.'
      required:
      - h
      - nu_h
      properties:
        h:
          type: number
          format: double
        nu_h:
          type: number
          format: double
    InnerLevel:
      type: object
      description: |-
        The first of two levels, for boxes in three dimensions under `min_cost`. Items that are not `loose` go into these
        containers, and those into the job's.
      required:
      - containers
      properties:
        containers:
          type: array
          items:
            $ref: '#/components/schemas/Container'
          description: |-
            One with an `outer_size` is a closed carton. Any other is a pallet, as high as its `deck` and its load, and its
            last side may be null.
          maxItems: 1000
          minItems: 1
        constraints:
          oneOf:
          - $ref: '#/components/schemas/Constraints'
            description: These hold in the inner containers, and the job's own in the outer ones.
          - type: 'null'
    Item:
      type: object
      description: A thing to pack, and how many of it. A job may mix any shapes.
      properties:
        id:
          type:
          - string
          - 'null'
          description: 'Unique in the job. Default: its index, as text.'
          maxLength: 256
          minLength: 1
        name:
          type:
          - string
          - 'null'
          description: For people. The result and the exports repeat it.
          maxLength: 256
        metadata:
          description: Any JSON up to 16 KiB. The result and the loading list repeat it.
        shape:
          oneOf:
          - $ref: '#/components/schemas/ItemShape'
          - type: 'null'
        size:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: A box's sides, as many as the container has. The last is vertical.
          maxItems: 8
          minItems: 1
        radius:
          type:
          - number
          - 'null'
          format: double
          description: Of a sphere or a cylinder.
          exclusiveMinimum: 0
        length:
          type:
          - number
          - 'null'
          format: double
          description: With `width` and `height`, in place of `size`.
          exclusiveMinimum: 0
        width:
          type:
          - number
          - 'null'
          format: double
          description: See `length`.
          exclusiveMinimum: 0
        height:
          type:
          - number
          - 'null'
          format: double
          description: Of a cylinder, or of a box with `length` and `width`.
          exclusiveMinimum: 0
        semi_axes:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: Of an ellipsoid, along its own axes, around its origin.
          maxItems: 3
          minItems: 3
        vertices:
          type:
          - array
          - 'null'
          items:
            type: array
            items:
              type: number
              format: double
          description: Of a convex polyhedron, which is their hull.
          maxItems: 200000
          minItems: 4
        parts:
          type:
          - array
          - 'null'
          items:
            type: array
            items:
              type: array
              items:
                type: number
                format: double
          description: 'Of any polyhedron: lists of vertices, whose hulls it is the union of. They may overlap.'
          maxItems: 256
          minItems: 1
        mesh:
          oneOf:
          - $ref: '#/components/schemas/Mesh'
          - type: 'null'
        scale:
          type:
          - number
          - 'null'
          format: double
          description: 'Of a polyhedron, or of a box that is packed as one: a factor about its own origin. Default 1.'
          exclusiveMinimum: 0
        quantity:
          type:
          - integer
          - 'null'
          format: int32
          description: Default 1.
          maximum: 1000000
          minimum: 1
        weight:
          type:
          - number
          - 'null'
          format: double
          description: Of one piece. Default 0.
          minimum: 0
        value:
          type:
          - number
          - 'null'
          format: double
          description: 'What one piece is worth when not all can be packed. Default: its volume.'
          minimum: 0
        rotation:
          oneOf:
          - $ref: '#/components/schemas/Rotation'
          - type: 'null'
        vertical_axes:
          type:
          - array
          - 'null'
          items:
            type: integer
            format: int32
            minimum: 0
          description: 'With `orthogonal` rotation: which of its own axes may point up. Default: all.'
          maxItems: 8
          minItems: 1
        tolerance:
          oneOf:
          - $ref: '#/components/schemas/Tolerance'
            description: Each true side lies in size ± tolerance. It turns with the box.
          - type: 'null'
        placement_tolerance:
          oneOf:
          - $ref: '#/components/schemas/Tolerance'
            description: |-
              How far from its planned spot the box may be put, along the container's axes. One amount covers the horizontal
              axes. An array's last entry p adds a gap of 0 to 2p under the box.
          - type: 'null'
        tags:
          type:
          - array
          - 'null'
          items:
            type: string
          description: Labels that rules can name. Its id counts as one.
          maxItems: 256
        wall_clearance:
          type:
          - number
          - 'null'
          format: double
          description: 'The least distance to the walls. Not for boxes that turn by right angles in a box. Default: that of `constraints`.'
          minimum: 0
        center_of_mass:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: 'In its own coordinates, before `scale`. Not for boxes that turn by right angles in a box. Default: its centroid.'
          maxItems: 3
          minItems: 3
        max_top_load:
          oneOf:
          - $ref: '#/components/schemas/TopLoad'
            description: 'The most weight that it carries, directly or not. Default: any.'
          - type: 'null'
        stackable:
          type:
          - boolean
          - 'null'
          description: '`false`: nothing lies anywhere above it. Default `true`.'
        stop:
          type:
          - integer
          - 'null'
          format: int32
          description: 'The delivery stop. Stop 1 leaves first, through the door at the far end of the first axis. Default: none.'
          minimum: 1
        on_floor:
          type:
          - boolean
          - 'null'
          description: '`true`: it stands on the container''s floor. For boxes in three dimensions. Default `false`.'
        max_layers:
          type:
          - integer
          - 'null'
          format: int32
          description: 'The longest chain of its own pieces, each borne by the next. For boxes in three dimensions. Default: any.'
          maximum: 1000000
          minimum: 1
        carries:
          type:
          - array
          - 'null'
          items:
            type: string
          description: |-
            Tags. Only pieces with one of them may lie anywhere above it, so its own id alone gives like on like. For boxes
            in three dimensions. Default: any piece.
          maxItems: 256
        containers:
          type:
          - array
          - 'null'
          items:
            type: string
          description: |-
            The ids of the containers that it may go into. Default: all. With `inner`, it binds each level of which it
            names a container.
          maxItems: 1000
          minItems: 1
        order:
          type:
          - string
          - 'null'
          description: Pieces of different orders never share a container. The items without one form an order of their own.
          maxLength: 256
          minLength: 1
        loose:
          type:
          - boolean
          - 'null'
          description: '`true`: in a job with `inner`, it goes straight into the containers. Default `false`.'
    ItemCaption:
      type: object
      description: What the job says of an item for its own use.
      required:
      - id
      properties:
        id:
          type: string
        name:
          type: string
        metadata: {}
    ItemShape:
      type: string
      description: |-
        A `box` (the default) has a `size`, a `sphere` a `radius`, an `ellipsoid` its `semi_axes`, and a `polyhedron` one of
        `vertices`, `parts` and `mesh`. A `cylinder`, such as a drum or a roll, has a `radius` and a `height`. Its own sides
        are [2r, 2r, h], and it is placed as that box. Boxes and cylinders are packed as polyhedra are, with the least corner
        of their box at their origin, if the job has another shape, `free` or `spin` rotation, or a container that is no box.
      enum:
      - box
      - sphere
      - ellipsoid
      - polyhedron
      - cylinder
    Job:
      type: object
      description: A submitted job and where it stands.
      required:
      - id
      - name
      - status
      - created_at
      - started_at
      - finished_at
      - attempt
      - progress
      - pareto
      - error
      - metadata
      properties:
        id:
          type: string
          format: uuid
        name:
          type:
          - string
          - 'null'
        extends:
          type: string
          format: uuid
          description: 'Only if it was made by `extend`: the job that it goes on from, which may since have been deleted.'
        status:
          $ref: '#/components/schemas/Status'
        created_at:
          type: string
          format: date-time
        started_at:
          type:
          - string
          - 'null'
          format: date-time
          description: When its first attempt began.
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
        attempt:
          type: integer
          format: int64
          description: 'How often a worker has taken it: more than once after a restart of the service.'
        progress:
          $ref: '#/components/schemas/Progress'
        pareto:
          type: array
          items:
            $ref: '#/components/schemas/Height'
          description: The front so far, by rising `h`.
        error:
          oneOf:
          - $ref: '#/components/schemas/JobError'
            description: Null unless it failed.
          - type: 'null'
        metadata:
          description: As sent with the job.
        webhook:
          $ref: '#/components/schemas/Webhook'
          description: Only if the job has one.
        result:
          $ref: '#/components/schemas/JobResult'
          description: Only in a reply that waited and saw the job succeed.
    JobError:
      type: object
      description: Why a job failed.
      required:
      - code
      - detail
      properties:
        code:
          type: string
          description: A stable name for the cause.
        detail:
          type: string
          description: What went wrong and what to do.
    JobForm:
      type: object
      description: A job whose items are in files.
      properties:
        job:
          type: string
          description: The job as JSON, which needs no `items`. It may be left out in favour of the `container` parameter.
        items:
          type: array
          items:
            $ref: '#/components/schemas/ListFile'
        mesh:
          type: array
          items:
            $ref: '#/components/schemas/MeshFile'
          description: |-
            Each is an item named after its file, or the form of the job's item with that id. A 3MF file gives an item
            for each part of its build.
    JobPage:
      type: object
      description: One page of jobs, newest first.
      required:
      - jobs
      - next_cursor
      properties:
        jobs:
          type: array
          items:
            $ref: '#/components/schemas/Job'
        next_cursor:
          type:
          - string
          - 'null'
          description: Pass it as `cursor` for the next page; null on the last.
    JobRequest:
      type: object
      description: |-
        What to pack, into what, and how long to search. An unknown field is an error, and a null one counts as omitted.
        Numbers may be in quotes, ids may be whole numbers, and `[]` may stand for an empty object.
      required:
      - containers
      - items
      properties:
        name:
          type:
          - string
          - 'null'
          description: A label of your own.
          maxLength: 256
        objective:
          oneOf:
          - $ref: '#/components/schemas/Objective'
            description: |-
              When omitted: `min_height` if the last side alone is null, `min_volume` if anything else is free, and otherwise
              `min_cost`.
          - type: 'null'
        containers:
          type: array
          items:
            $ref: '#/components/schemas/Container'
          maxItems: 1000
          minItems: 1
        items:
          type: array
          items:
            $ref: '#/components/schemas/Item'
          maxItems: 200000
          minItems: 1
        constraints:
          oneOf:
          - $ref: '#/components/schemas/Constraints'
          - type: 'null'
        inner:
          oneOf:
          - $ref: '#/components/schemas/InnerLevel'
          - type: 'null'
        search:
          oneOf:
          - $ref: '#/components/schemas/Search'
          - type: 'null'
        units:
          oneOf:
          - $ref: '#/components/schemas/Units'
          - type: 'null'
        priority:
          type:
          - integer
          - 'null'
          format: int32
          description: Higher runs first. Default 0.
        metadata:
          description: Any JSON up to 16 KiB, returned as sent.
        list:
          oneOf:
          - $ref: '#/components/schemas/ListOverrides'
          - type: 'null'
        list_readings:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/ListReading'
          description: How `POST /v1/import` read each packing list. It may stay in the job, as a record that changes nothing.
        list_warnings:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/Warning'
          description: What was noticed in the packing list that the items came from. The result repeats these among its warnings.
          maxItems: 100
        webhook:
          type:
          - string
          - 'null'
          description: A URL that gets a signed `POST` when the job ends. The server needs a `--webhook-secret`.
          maxLength: 2048
          pattern: ^[Hh][Tt][Tt][Pp][Ss]?://
      example:
        containers:
        - id: euro-pallet
          size:
          - 1200
          - 800
          - null
        items:
        - id: A
          quantity: 12
          rotation: upright
          size:
          - 400
          - 300
          - 250
          tolerance: 2%
    JobResult:
      type: object
      description: The result of a job.
      required:
      - objective
      - solution
      - pareto
      - warnings
      - stats
      properties:
        objective:
          $ref: '#/components/schemas/Objective'
        solution:
          $ref: '#/components/schemas/Solution'
        pareto:
          type: array
          items:
            $ref: '#/components/schemas/FrontPoint'
          description: 'For boxes under `min_height`, the front of (h, ν_h) by rising h: at most 32 points, none dominated. Otherwise empty.'
        nu_h_bound:
          type:
          - number
          - 'null'
          format: double
          description: No layout has a smaller ν_h than this. Only with a front of uncertain heights.
        covers:
          type: array
          items:
            $ref: '#/components/schemas/Cover'
          description: One for each mesh, and for each polyhedron with a part of more than 64 vertices. Omitted if there is none.
        items:
          type: array
          items:
            $ref: '#/components/schemas/ItemCaption'
          description: The items that have a `name` or `metadata`. Omitted if there is none.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
        stats:
          $ref: '#/components/schemas/Stats'
    Layout:
      type: object
      description: A solution that may omit its figures. Those that it has are checked.
      required:
      - containers
      properties:
        value:
          type:
          - number
          - 'null'
          format: double
          description: |-
            The height, for boxes in the worst case (`min_height`), the container's volume (`min_volume`), the total cost
            (`min_cost`) or the value loaded (`max_load`).
        bound:
          type:
          - number
          - 'null'
          format: double
          description: No layout has a better value than this. It refers to all layouts that fit, whether they stand or not.
        optimal:
          type:
          - boolean
          - 'null'
          description: Whether the value meets the bound, so that no layout that fits is better, whether it stands or not.
        density:
          type:
          - number
          - 'null'
          format: double
          description: The items' nominal volume over the containers'.
        containers:
          type: array
          items:
            $ref: '#/components/schemas/Load'
        inner:
          type: array
          items:
            $ref: '#/components/schemas/Load'
          description: 'Only for a job with `inner`: the packed cartons or pallets, in loading order. `value` is the cost of both levels.'
        unplaced:
          type: array
          items:
            $ref: '#/components/schemas/Unplaced'
    Limit:
      type: object
      description: The most that one container holds of the pieces with a tag. It needs `max_pieces`, `max_weight` or both.
      required:
      - tag
      properties:
        tag:
          type: string
        max_pieces:
          type:
          - integer
          - 'null'
          format: int32
          maximum: 1000000
          minimum: 1
        max_weight:
          type:
          - number
          - 'null'
          format: double
          exclusiveMinimum: 0
    ListFile:
      type: string
      format: binary
      description: 'A packing list: CSV, TSV, xlsx, xls or ods.'
    ListOverrides:
      type: object
      description: How to read the job's packing lists. It overrides any guess.
      properties:
        columns:
          type:
          - object
          - 'null'
          description: |-
            By its heading, or by its place as in `column C`: what a column holds. That is one of the `meanings` of a
            `ListReading`, or `{"meaning", "unit"}`, or null to leave the column unread.
          additionalProperties: {}
          propertyNames:
            type: string
          example:
            G.W.: total_weight
            Size: null
        length_unit:
          type:
          - string
          - 'null'
          description: Of the lengths for which the list names no unit.
          example: cm
        weight_unit:
          type:
          - string
          - 'null'
          description: Of the weights for which the list names no unit.
          example: kg
        sheet:
          type:
          - string
          - 'null'
          description: 'The name of a workbook''s sheet. Default: the first visible one that holds a list.'
        header_row:
          type:
          - integer
          - 'null'
          format: int32
          description: 'The header''s row, as a spreadsheet numbers it, or 0 if the list has none. Default: the likeliest of the first 50.'
          minimum: 0
        decimal_mark:
          type:
          - string
          - 'null'
          description: '`.` or `,`: it settles numbers such as `1,250`.'
          pattern: ^[.,]$
        skip_hidden_rows:
          type:
          - boolean
          - 'null'
          description: '`true` leaves out the rows that a workbook hides or filters away. Default: they are read, with a warning.'
    ListReading:
      type: object
      description: How one packing list was read. The job's `list` changes that.
      required:
      - sheets
      - columns
      - meanings
      properties:
        file:
          type:
          - string
          - 'null'
          description: The file's name, if it came with one.
        sheet:
          type:
          - string
          - 'null'
          description: The sheet that was read. Null for a text file.
        sheets:
          type: array
          items:
            type: string
          description: All visible sheets of a workbook, for `list.sheet`.
        header_row:
          type:
          - integer
          - 'null'
          format: int32
          description: As a spreadsheet numbers it. Null if no header was found.
          minimum: 0
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ColumnReading'
          description: From left to right, whether they were read or not.
        meanings:
          type: array
          items:
            type: string
          description: All that `list.columns` can make of a column.
    Load:
      type: object
      description: One container and what is in it.
      required:
      - id
      - placements
      properties:
        id:
          type: string
          description: The kind of container.
        label:
          type: string
          description: Only of an inner load. It is unique, and is the `item` of this load's placement in a container.
        size:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: |-
            Of a box, with the free sides filled in. Where the height of boxes was null or a cap, the last is
            `load_height.max`.
        radius:
          type:
          - number
          - 'null'
          format: double
          description: Of a cylinder, a sphere or a lens.
        height:
          type:
          - number
          - 'null'
          format: double
          description: Of a cylinder.
        semi_axes:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: Of an ellipsoid.
        offset:
          type:
          - number
          - 'null'
          format: double
          description: Of a lens.
        vertices:
          type:
          - array
          - 'null'
          items:
            type: array
            items:
              type: number
              format: double
          description: 'Of a polyhedron: the job''s, times `scale`.'
        scale:
          type:
          - number
          - 'null'
          format: double
          description: Only for a scalable container.
        order:
          type: string
          description: The `order` of its pieces, if they have one.
        cost:
          type: number
          format: double
          description: With the price from its `rates`. Results stored by release 0.1.0 lack it.
        weight:
          type:
          - number
          - 'null'
          format: double
          description: Of the load, with the container's obstacles.
        gross_weight:
          type: number
          format: double
          description: Of the load and the container's `tare`. Results stored by release 0.1.0 lack it.
        billed_weight:
          type: number
          format: double
          description: 'Only with `rates`: the greater of the gross weight and the dimensional weight.'
        center_of_mass:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: Without weights, the centre of the items' volume.
        axle_loads:
          type: array
          items:
            type: number
            format: double
          description: 'Only with `axles`: what the whole load puts on each.'
          maxItems: 2
          minItems: 2
        load_height:
          oneOf:
          - $ref: '#/components/schemas/LoadHeight'
            description: Only for boxes.
          - type: 'null'
        placements:
          type: array
          items:
            $ref: '#/components/schemas/Placement'
          description: Boxes are in loading order. With `separable`, pieces are taken out from the last to the first.
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
          description: 'Only for boxes: `placements` cut into blocks of like pieces. Verifying ignores it.'
    LoadHeight:
      type: object
      description: The true height lies in [`min`, `max`], which is `h` ± `nu_h`.
      required:
      - h
      - nu_h
      - min
      - max
      - nominal
      properties:
        h:
          type: number
          format: double
        nu_h:
          type: number
          format: double
        min:
          type: number
          format: double
        max:
          type: number
          format: double
        nominal:
          type: number
          format: double
          description: The height if every box has its nominal size.
        tallest:
          $ref: '#/components/schemas/TallestStacks'
          description: Only if a box of this load has a tolerance. Results stored by release 0.1.0 lack it.
    Mesh:
      type: object
      description: |-
        A surface: `vertices` and `faces`, or a file as `format` and `base64`. Small holes are closed. One that stays
        open is packed as its hull, with a warning.
      properties:
        vertices:
          type:
          - array
          - 'null'
          items:
            type: array
            items:
              type: number
              format: double
          description: Points, as [x, y, z].
        faces:
          type:
          - array
          - 'null'
          items:
            type: array
            items:
              type: integer
              format: int32
              minimum: 0
          description: Polygons, as indices from 0 into `vertices`, counterclockwise from outside. At most 1,000,000 triangles.
        format:
          oneOf:
          - $ref: '#/components/schemas/MeshFormat'
          - type: 'null'
        base64:
          type:
          - string
          - 'null'
          description: The file's bytes.
    MeshFile:
      type: string
      format: binary
      description: An STL, OBJ, PLY or 3MF file.
    MeshFormat:
      type: string
      description: |-
        `stl` and `ply` are text or binary. The whole build of a `3mf` file is one rigid shape, converted to the job's unit or
        else to millimetres; the job keeps it as `ply`.
      enum:
      - stl
      - obj
      - ply
      - 3mf
    Method:
      type: string
      description: '`auto` (the default) runs every engine. The others run the sequence search alone, with that decoder.'
      enum:
      - auto
      - nodes
      - virtual_objects
    ModelFile:
      type: string
      format: binary
      description: A 3D model.
    NamedPiece:
      type: object
      description: A piece that a warning names.
      required:
      - item
      - inner
      - container
      - placement
      - mention
      properties:
        item:
          type: string
        inner:
          type: boolean
          description: Whether `container` is an index into the solution's `inner`, and not into its `containers`.
        container:
          type: integer
          minimum: 0
        placement:
          type: integer
          description: An index into that container's `placements`.
          minimum: 0
        mention:
          type: string
          description: The words for it in `detail`, which a client may replace by its own.
    Objective:
      type: string
      description: |-
        `min_height`: the lowest load in one container. `min_volume`: the smallest container. `min_cost`: every item into
        the cheapest containers. `max_load`: the most value into the containers given.
      enum:
      - min_height
      - min_volume
      - min_cost
      - max_load
    Obstacle:
      type: object
      description: A cuboid that no slot meets, from its lowest base to its highest top.
      required:
      - position
      - size
      properties:
        position:
          type: array
          items:
            type: number
            format: double
          description: Its least corner.
          maxItems: 3
          minItems: 3
        size:
          type: array
          items:
            type: number
            format: double
          maxItems: 3
          minItems: 3
        bears:
          type:
          - boolean
          - 'null'
          description: Whether pieces may stand on it. Default `false`.
        weight:
          type:
          - number
          - 'null'
          format: double
          description: It counts for the payload, the balance and the axles, and in the result's `weight`. Default 0.
          minimum: 0
    PairClearance:
      type: object
      description: The least distance between the pieces of two items.
      required:
      - items
      - distance
      properties:
        items:
          type: array
          items:
            type: string
          description: Two ids. The same one twice keeps the pieces of that item apart.
          maxItems: 2
          minItems: 2
        distance:
          type: number
          format: double
          minimum: 0
    Placement:
      type: object
      description: Where one piece goes.
      required:
      - item
      - position
      properties:
        item:
          type: string
        position:
          type: array
          items:
            type: number
            format: double
          description: |-
            With `axes`, a box's nominal least corner. Otherwise where the item's own origin goes, which is the centre of a
            sphere or an ellipsoid.
        size:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: A box's sides along the container's axes.
        axes:
          type: array
          items:
            type: integer
            format: int32
            minimum: 0
          description: 'For boxes that turn by right angles in box containers: `size[k]` is the item''s side `axes[k]`.'
        quaternion:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
          description: |-
            For all that has no `axes`, except in a job of plain spheres or ellipsoids: a turn R, as [w, x, y, z]. A point q of the item goes to
            position + R(scale · q).
          maxItems: 4
          minItems: 4
        exit:
          type: array
          items:
            type: number
            format: double
          description: 'With `separable`: the direction in which the piece slides out, past all that come before it in `placements`.'
          maxItems: 3
          minItems: 3
        support:
          type:
          - number
          - 'null'
          format: double
          description: The share of a box's base that rests on the floor or on boxes.
    PlanFile:
      type: string
      format: binary
      description: A printed plan.
    Preset:
      type: object
      description: Typical figures, in mm and kg. Check them against the unit at hand.
      required:
      - name
      - size
      - max_weight
      - source
      properties:
        name:
          type: string
        size:
          type: array
          items:
            type:
            - integer
            - 'null'
            format: int32
            minimum: 0
          description: The inner sides. A pallet's height is null, which is free.
        door:
          type:
          - array
          - 'null'
          items:
            type: integer
            format: int32
            minimum: 0
          description: '`[width, height]`.'
        deck:
          type:
          - integer
          - 'null'
          format: int32
          description: A pallet's own height, which is no part of `size`.
          minimum: 0
        tare:
          type:
          - integer
          - 'null'
          format: int32
          minimum: 0
        max_weight:
          type: integer
          format: int32
          description: The payload.
          minimum: 0
        source:
          type: string
    PresetList:
      type: object
      description: What a container's `preset` can name.
      required:
      - presets
      properties:
        presets:
          type: array
          items:
            $ref: '#/components/schemas/Preset'
    Problem:
      type: object
      description: A refusal or a failure (RFC 9457).
      required:
      - type
      - title
      - status
      - detail
      - errors
      properties:
        type:
          type: string
          description: 'Always `about:blank`: the codes in `errors` tell causes apart.'
        title:
          type: string
          description: The status code's usual phrase.
        status:
          type: integer
          format: int32
          minimum: 0
        detail:
          type: string
          description: The first fault, and how many others there are.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: Every fault found. The pointer is empty where a fault is not in the body.
    Progress:
      type: object
      description: How far the current attempt has come.
      required:
      - fraction
      - elapsed_s
      - starts
      - best
      properties:
        fraction:
          type: number
          format: double
          description: From 0 to 1.
        elapsed_s:
          type: number
          format: double
        starts:
          type: integer
          format: int64
        best:
          type:
          - number
          - 'null'
          format: double
          description: The `value` of the stored result; null before there is one.
    Rates:
      type: object
      description: |-
        A carrier's prices. The billed weight is the greater of tare + load and outer volume / `divisor`. The first step that
        is not below it gives the price, which is added to `cost`. Past the last step the container cannot be used.
      required:
      - prices
      properties:
        divisor:
          type:
          - number
          - 'null'
          format: double
          description: 'In the job''s units: 5000 for cm and kg is 5,000,000 for mm and kg. Default: volume is not billed.'
          exclusiveMinimum: 0
        prices:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: Steps of `[weight, price]`, by rising weight. No price may be below the one before it.
          maxItems: 200
          minItems: 1
    Rotation:
      type: string
      description: |-
        `free` (the default for polyhedra): any turn. `spin`: any angle about the vertical. `orthogonal` (the default for
        boxes): any right-angle turn. `upright` (the default for cylinders): right angles about the vertical. `none` (the
        default for spheres and ellipsoids): as given.
      enum:
      - free
      - spin
      - orthogonal
      - upright
      - none
    Search:
      type: object
      description: |-
        With none of `time_limit_s`, `max_starts` and `patience_s`, the search ends when gains dry up, within 10 s. It also
        ends once its result is proven best.
      properties:
        time_limit_s:
          type:
          - number
          - 'null'
          format: double
          description: Stop after so many seconds.
          maximum: 86400
          minimum: 0.001
        max_starts:
          type:
          - integer
          - 'null'
          format: int64
          description: Stop after so many starts. With one thread, the result is then the same on every run.
          minimum: 1
        patience_s:
          type:
          - number
          - 'null'
          format: double
          description: Stop after so many seconds without a gain.
          maximum: 86400
          minimum: 0.001
        seed:
          type:
          - integer
          - 'null'
          format: int64
          description: Default 0.
          minimum: 0
        threads:
          type:
          - integer
          - 'null'
          format: int64
          description: 'The most threads to use. Default: all that are idle when the job starts.'
          maximum: 1024
          minimum: 1
        method:
          oneOf:
          - $ref: '#/components/schemas/Method'
          - type: 'null'
        arrange:
          type:
          - boolean
          - 'null'
          description: |-
            For boxes in three dimensions: rebuild the best layout for the crew, at no cost in value. Heavy goes below light,
            the mass into the middle, and each item into one place. Default true.
    Solution:
      type: object
      description: A layout and its figures.
      required:
      - value
      - bound
      - optimal
      - density
      - containers
      - unplaced
      properties:
        value:
          type: number
          format: double
          description: |-
            The height, for boxes in the worst case (`min_height`), the container's volume (`min_volume`), the total cost
            (`min_cost`) or the value loaded (`max_load`).
        bound:
          type: number
          format: double
          description: No layout has a better value than this. It refers to all layouts that fit, whether they stand or not.
        optimal:
          type: boolean
          description: Whether the value meets the bound, so that no layout that fits is better, whether it stands or not.
        density:
          type: number
          format: double
          description: The items' nominal volume over the containers'.
        containers:
          type: array
          items:
            $ref: '#/components/schemas/Load'
        inner:
          type: array
          items:
            $ref: '#/components/schemas/Load'
          description: 'Only for a job with `inner`: the packed cartons or pallets, in loading order. `value` is the cost of both levels.'
        unplaced:
          type: array
          items:
            $ref: '#/components/schemas/Unplaced'
    Stats:
      type: object
      description: How the search went.
      required:
      - elapsed_s
      - starts
      properties:
        elapsed_s:
          type: number
          format: double
        starts:
          type: integer
          format: int64
          minimum: 0
        stopped_by:
          oneOf:
          - $ref: '#/components/schemas/StoppedBy'
            description: Null while the search runs.
          - type: 'null'
    Status:
      type: string
      description: Where a job stands. `succeeded`, `failed` and `cancelled` are final.
      enum:
      - queued
      - running
      - succeeded
      - failed
      - cancelled
    Step:
      type: object
      description: A run of `placements` of one item, turned alike, that forms a block.
      required:
      - item
      - first
      - count
      - position
      - size
      - grid
      properties:
        item:
          type: string
        first:
          type: integer
          description: The index of its first piece in `placements`.
          minimum: 0
        count:
          type: integer
          minimum: 0
        position:
          type: array
          items:
            type: number
            format: double
          description: The block's nominal least corner.
        size:
          type: array
          items:
            type: number
            format: double
          description: The sides of the whole block, with any gaps between its pieces.
        grid:
          type: array
          items:
            type: integer
            format: int32
            minimum: 0
          description: The pieces along each axis. Their product is `count`.
    StoppedBy:
      type: string
      description: What ended the search. `patience` is also how a search without limits ends when gains dry up.
      enum:
      - proven
      - time_limit
      - max_starts
      - patience
      - cancelled
    TallestStacks:
      type: object
      description: |-
        The stacks that set a load's height, each as indices into `placements`, from the floor up. A stack that stands on an
        obstacle begins at its top.
      required:
      - max
      - min
      properties:
        max:
          type: array
          items:
            type: integer
            minimum: 0
          description: The greatest heights of these boxes, with any gaps under them, add up to `max`.
        min:
          type: array
          items:
            type: integer
            minimum: 0
          description: The least heights of these boxes add up to `min`.
    Tolerance:
      oneOf:
      - $ref: '#/components/schemas/ToleranceAmount'
      - type: array
        items:
          $ref: '#/components/schemas/ToleranceAmount'
      description: One amount for every axis, or an array with one for each.
    ToleranceAmount:
      oneOf:
      - type: number
        format: double
      - type: string
        example: 1%
      description: A length, or a percentage such as `"1%"`.
    TopLoad:
      oneOf:
      - type: number
        format: double
      - type: array
        items:
          type: number
          format: double
      description: 'One weight however the box stands, or three: one for each of its own axes pointing up.'
    Units:
      type: object
      description: |-
        What the job's numbers are in. They are never converted, but presets, packing lists and 3MF files are converted to
        these units. The unit of length also tells a vehicle from a carton.
      properties:
        length:
          type:
          - string
          - 'null'
          example: mm
        weight:
          type:
          - string
          - 'null'
          example: kg
    Unplaced:
      type: object
      description: Pieces that are left out.
      required:
      - item
      - quantity
      - reason
      properties:
        item:
          type: string
        quantity:
          type: integer
          format: int32
          minimum: 0
        reason:
          $ref: '#/components/schemas/UnplacedReason'
        detail:
          type: string
          description: Why, for people, with the rules that have a part in it. Results stored by release 0.1.0 lack it.
    UnplacedReason:
      type: string
      description: '`too_large`: alone it fits no container that it may use. `too_heavy`: none that it fits can carry it. `no_room`: anything else.'
      enum:
      - too_large
      - too_heavy
      - no_room
    Verdict:
      type: object
      description: Whether a layout keeps every rule of its job.
      required:
      - valid
      - violations
      properties:
        valid:
          type: boolean
          description: True when there is no violation.
        violations:
          type: array
          items:
            $ref: '#/components/schemas/Fault'
          description: The rules that it breaks, and the figures that it misstates.
    VerifyRequest:
      type: object
      description: A job, and a layout to check against it.
      required:
      - job
      - solution
      properties:
        job:
          $ref: '#/components/schemas/JobRequest'
        solution:
          anyOf:
          - $ref: '#/components/schemas/Solution'
          - $ref: '#/components/schemas/Layout'
    Warning:
      type: object
      description: Something about a valid layout, or about the packing list it came from, that may still be unwelcome.
      required:
      - code
      - detail
      properties:
        code:
          type: string
        detail:
          type: string
        pieces:
          type: array
          items:
            $ref: '#/components/schemas/NamedPiece'
          description: 'Only in a result: the pieces that `detail` names.'
        point:
          type: integer
          description: 'Only with `pieces` and a front: the index into `pareto` of the layout that has them.'
          minimum: 0
    Webhook:
      type: object
      description: How the delivery of a job's webhook stands.
      required:
      - status
      - attempts
      - error
      properties:
        status:
          $ref: '#/components/schemas/WebhookStatus'
        attempts:
          type: integer
          format: int64
        error:
          type:
          - string
          - 'null'
          description: Why the last attempt failed.
    WebhookStatus:
      type: string
      description: '`pending` until it is `delivered`, or `failed` for good.'
      enum:
      - pending
      - delivered
      - failed
  securitySchemes:
    key:
      type: http
      scheme: bearer
tags:
- name: Jobs
  description: Submit packing jobs, follow them, and fetch their layouts.
- name: Verification
  description: Check a layout against its job.
- name: Health
  description: Probes for orchestrators and load balancers, and metrics.
