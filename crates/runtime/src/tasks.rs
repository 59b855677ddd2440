//! Background tasks, and how they stop at shutdown.

use std::{pin::pin, time::Duration};

use futures_util::{
    Stream, StreamExt,
    stream::{self, BoxStream},
};
use lanyard_types::{Error, Result};
use tokio::{
    sync::mpsc,
    time::{sleep, timeout},
};
use tokio_util::{sync::CancellationToken, task::TaskTracker};
use tonic::Status;

/// How long the last flushes may take.
const LAST_WORDS: Duration = Duration::from_secs(3);

/// The tasks of one process. Each must be safe to stop at any `await`, as `kill -9` would.
#[derive(Clone, Default)]
pub struct Tasks {
    tracker: TaskTracker,
    /// The listeners have stopped accepting.
    pub(crate) draining: CancellationToken,
    /// The last call has been answered.
    pub(crate) stopping: CancellationToken,
}

impl Tasks {
    pub fn spawn(&self, task: impl Future<Output = ()> + Send + 'static) {
        self.tracker.spawn(self.stopping.clone().run_until_cancelled_owned(task));
    }

    /// Runs `job` after every `period`. A failure is logged, and the next run tries again.
    pub fn every<F>(
        &self,
        name: &'static str,
        period: Duration,
        job: impl Fn() -> F + Send + 'static,
    ) where
        F: Future<Output = Result<()>> + Send,
    {
        self.spawn(async move {
            loop {
                sleep(period).await;
                report(name, job().await);
            }
        });
    }

    /// Like [`Self::every`], but a run is never cut short, and there is a last one at shutdown.
    pub fn flush_every<F>(
        &self,
        name: &'static str,
        period: Duration,
        job: impl Fn() -> F + Send + 'static,
    ) where
        F: Future<Output = Result<()>> + Send,
    {
        let stopping = self.stopping.clone();
        self.tracker.spawn(async move {
            let mut last = false;
            while !last {
                last = timeout(period, stopping.cancelled()).await.is_ok();
                report(name, job().await);
            }
        });
    }

    /// Turns an endless stream into a response. It ends at shutdown, so that it cannot hold the shutdown up.
    ///
    /// A task drives it. Left to the response, it would be suspended wherever it was when its reader
    /// stalled, perhaps in a query and holding a connection.
    pub fn respond_with<T: Send + 'static>(
        &self,
        source: impl Stream<Item = Result<T>> + Send + 'static,
    ) -> BoxStream<'static, Result<T, Status>> {
        let (sender, mut receiver) = mpsc::channel(1);
        let draining = self.draining.clone();
        self.spawn(async move {
            let forward = async {
                let mut source = pin!(source);
                while let Some(item) = source.next().await
                    && sender.send(item.map_err(Status::from)).await.is_ok()
                {}
            };
            tokio::select! {
                () = forward => {}
                () = sender.closed() => {}
                () = draining.cancelled() => {}
            }
        });
        stream::poll_fn(move |cx| receiver.poll_recv(cx)).boxed()
    }

    /// Like [`Self::respond_with`], for a finite stream. If shutdown cuts it short, it ends with an error.
    pub fn respond_whole<T: Send + 'static>(
        &self,
        source: impl Stream<Item = Result<T>> + Send + 'static,
    ) -> BoxStream<'static, Result<T, Status>> {
        let marked = source.map(|item| item.map(Some)).chain(stream::iter([Ok(None)]));
        let cut_short =
            stream::once(async { Err(Error::unavailable("shutdown cut a response short").into()) });
        let items = self.respond_with(marked).chain(cut_short);
        items.map(Result::transpose).scan((), |(), item| std::future::ready(item)).boxed()
    }

    pub(crate) async fn stop(&self) {
        self.stopping.cancel();
        self.tracker.close();
        report(
            "shutdown",
            timeout(LAST_WORDS, self.tracker.wait()).await.map_err(Error::unavailable),
        );
    }
}

fn report(task: &str, outcome: Result<()>) {
    if let Err(error) = outcome {
        tracing::warn!(task, %error, "a background task failed");
    }
}
