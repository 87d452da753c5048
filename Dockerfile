FROM python:3.11-slim
ENV PYTHONUNBUFFERED=1 PIP_NO_CACHE_DIR=1 OUTREACH_DATA_DIR=/data

COPY requirements/app.txt /src/requirements/
RUN pip install --require-hashes --no-deps -r /src/requirements/app.txt
COPY . /src
RUN pip install --no-deps /src && rm -r /src \
    && useradd --system --uid 10001 outreach && install -d -o outreach -m 700 /data

USER outreach
WORKDIR /data
EXPOSE 8000
ENTRYPOINT ["outreach"]
CMD ["serve", "--host", "0.0.0.0"]
