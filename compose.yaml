# docker compose up                                                      the server alone
# ONEFOLD_REDIS=redis://redis docker compose --profile redis up          with shared state
# ONEFOLD_REDIS=redis://redis docker compose --profile workers up        with workers for `crawl --distributed`
#   and then: docker compose exec onefold onefold crawl URL --distributed
# Further settings go into onefold.env as ONEFOLD_… variables.
x-onefold: &onefold
  build: .
  image: onefold
  pull_policy: build
  restart: unless-stopped
  env_file: [{ path: onefold.env, required: false }]

services:
  onefold:
    <<: *onefold
    ports: ["127.0.0.1:8080:8080"]
    environment:
      ONEFOLD_REDIS: ${ONEFOLD_REDIS:-}
      # The port is published on loopback, which the server cannot see. This turns its check of host names on.
      ONEFOLD_SERVER_ALLOWED_HOSTS: ${ONEFOLD_SERVER_ALLOWED_HOSTS:-localhost}
    volumes: ["data:/data"]

  redis:
    image: redis:8-alpine
    profiles: [redis, workers]
    restart: unless-stopped
    healthcheck: { test: [CMD, redis-cli, ping], interval: 5s }

  worker:
    <<: *onefold
    profiles: [workers]
    command: [worker]
    # For sites on private addresses, set ONEFOLD_CRAWL_ALLOW_PRIVATE in onefold.env.
    environment: { ONEFOLD_REDIS: "redis://redis" }
    depends_on: { redis: { condition: service_healthy } }
    healthcheck: { disable: true }
    deploy: { replicas: 2 }

volumes:
  data:
