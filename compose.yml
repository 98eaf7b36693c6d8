# `covergraph serve` with its ledger on PostgreSQL. Copy .env.example to .env, fill it in, and run `docker compose up`.
services:
  covergraph:
    build: .
    env_file: .env
    environment:
      HOST: 0.0.0.0
      PORT: 4000
      DATABASE_URL: postgres://covergraph@postgres/covergraph
      # Apart from the URL, where some characters would need escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    # If you have a settings file:
    # volumes:
    #   - ./covergraph.yml:/app/covergraph.yml:ro
    ports:
      - 127.0.0.1:4000:4000
    depends_on:
      postgres:
        condition: service_healthy
    init: true
    restart: unless-stopped
    # Longer than SHUTDOWN_TIMEOUT_MS, so that a sale in flight is recorded before the container is killed.
    stop_grace_period: 100s

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: covergraph
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - ledger:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: while it sets itself up, the image runs a server that listens on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=covergraph]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  ledger:
