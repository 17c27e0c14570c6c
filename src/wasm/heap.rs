//! Grows the module's memory in large steps.
//!
//! Rust's allocator asks for 64 KB at a time, and V8 answers each growth of a large memory with a garbage collection.
//! That took most of the time of setting up a large problem.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::arch::wasm32::memory_size;
use std::hint::black_box;

const PAGE_BYTES: usize = 1 << 16;
/// A memory smaller than this grows cheaply.
const SMALL_PAGES: usize = 64;

#[global_allocator]
static HEAP: Heap = Heap;

struct Heap;

// The optimiser takes each block for a fresh object with nothing before it. If it can see `System` read the header that
// lies there, it throws the caller away as undefined. So these are never inlined, and the block's origin is hidden.
//
// SAFETY: every call goes to `System` with the caller's own arguments.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        with_room_to_spare(|| unsafe { System.alloc(layout) })
    }

    #[inline(never)]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        with_room_to_spare(|| unsafe { System.alloc_zeroed(layout) })
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        with_room_to_spare(|| unsafe { System.realloc(black_box(block), layout, size) })
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(black_box(block), layout) }
    }
}

/// If the allocation grew the memory, grows it by an eighth more, which `System` keeps for later ones.
fn with_room_to_spare(allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    let before = memory_size::<0>();
    let block = allocate();
    let pages = memory_size::<0>();
    if pages > before.max(SMALL_PAGES)
        && let Ok(spare) = Layout::array::<u8>(pages / 8 * PAGE_BYTES)
    {
        // SAFETY: the size is not zero, and the block is freed with the layout that it was given.
        unsafe {
            let room = black_box(System.alloc(spare));
            if !room.is_null() {
                System.dealloc(room, spare);
            }
        }
    }
    block
}
